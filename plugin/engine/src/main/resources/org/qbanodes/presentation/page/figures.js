// Draws every figure of the page, and gives each its buttons.

const SVG = "http://www.w3.org/2000/svg";

/** A PNG has this many pixels for each on the screen: 400 dpi at the width of a printed page. */
const PNG_SCALE = 4;

/** The longest side that every browser's canvas can have. */
const MAX_CANVAS = 16000;

/** No figure is drawn narrower than this. */
const LEAST_WIDTH = 590;

/** A figure's panels as one SVG file. The browser writes it, so labels stay text. */
function svgOf(figure) {
  const svg = document.createElementNS(SVG, "svg");
  const paper = svg.appendChild(document.createElementNS(SVG, "rect"));
  let height = 0;
  for (const panel of figure.querySelectorAll(".panel svg")) {
    const copy = svg.appendChild(panel.cloneNode(true));
    copy.removeAttribute("style");
    copy.setAttribute("y", height);
    height += Number(panel.getAttribute("height"));
  }
  for (const element of [svg, paper]) {
    element.setAttribute("width", FULL_WIDTH);
    element.setAttribute("height", height);
  }
  paper.setAttribute("fill", "#ffffff");
  svg.setAttribute("viewBox", `0 0 ${FULL_WIDTH} ${height}`);
  return new XMLSerializer().serializeToString(svg);
}

async function pngOf(svg) {
  const image = new Image();
  image.src = "data:image/svg+xml;charset=utf-8," + encodeURIComponent(svg);
  await image.decode();
  const scale = Math.min(PNG_SCALE, MAX_CANVAS / image.height);
  const canvas = document.createElement("canvas");
  canvas.width = image.width * scale;
  canvas.height = image.height * scale;
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve, "image/png"));
}

function draw(figure, width) {
  WIDTH = width;
  for (const element of figure.querySelectorAll(".panel")) {
    echarts.dispose(element);
    element.remove();
  }
  const caption = figure.querySelector("figcaption");
  const data = JSON.parse(figure.querySelector("script").textContent);
  for (const panel of charts[figure.dataset.chart](data)) {
    const element = figure.insertBefore(document.createElement("div"), caption);
    const height = Math.ceil(panel.height);
    element.className = "panel";
    element.setAttribute("role", "img");
    element.setAttribute("aria-label", caption.textContent);
    echarts.init(element, null, { renderer: "svg", width, height }).setOption(panel.option());
  }
  figure.dataset.width = width;
}

/** Draws a figure for this much room. Where that is very little, it is drawn wider and shrunk. */
function fit(figure, room) {
  const width = Math.max(room, LEAST_WIDTH);
  if (Number(figure.dataset.width) !== width) {
    draw(figure, width);
  }
  figure.querySelectorAll(".panel").forEach((panel) => (panel.style.zoom = room / width));
}

/** A saved figure is the same in every window. */
function fullSvgOf(figure) {
  fit(figure, FULL_WIDTH);
  const svg = svgOf(figure);
  fit(figure, roomNow());
  return svg;
}

function saveButtons(figure) {
  const buttons = document.createElement("p");
  buttons.className = "buttons";
  const files = { svg: (svg) => new Blob([svg], { type: "image/svg+xml" }), png: pngOf };
  for (const [ending, make] of Object.entries(files)) {
    const button = buttons.appendChild(document.createElement("button"));
    button.textContent = "Save " + ending.toUpperCase();
    button.addEventListener("click", async () => download(`figure-${figure.dataset.number}.${ending}`, await make(fullSvgOf(figure))));
  }
  return buttons;
}

document.querySelectorAll("figure").forEach((figure) => figure.append(saveButtons(figure)));
whenLaidOut((room) => shown("figure").forEach((figure) => fit(figure, room)));
