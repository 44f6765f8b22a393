// Heat maps of scenarios: blue below the null and orange above it, deeper with the distance.

const BELOW = ["#f7f7f7", "#92c5de", "#2166ac"];
const ABOVE = ["#f7f7f7", "#fdb863", "#b35806"];

/** From -1 to 1: a share of the colour scale, as a distance from the null. */
function depthOf(scale, nullValue, share) {
  const middle = scale.share(nullValue);
  return Math.max(-1, Math.min(1, (share - middle) / Math.max(middle, 1 - middle)));
}

const shade = (depth) => echarts.color.lerp(Math.abs(depth), depth < 0 ? BELOW : ABOVE);

function drawImpossible(panel, x, y, width, height) {
  const arm = Math.min(4, width / 4, height / 4);
  const [cx, cy] = [x + width / 2, y + height / 2];
  panel.rect(x, y, width, height, { fill: IMPOSSIBLE, stroke: "#ffffff", lineWidth: 0.5 });
  panel.line(cx - arm, cy - arm, cx + arm, cy + arm, { stroke: GREY, z: 6 });
  panel.line(cx - arm, cy + arm, cx + arm, cy - arm, { stroke: GREY, z: 6 });
}

/** Every so many labels of a side, such that they do not touch. */
function spaced(labels, needed, available) {
  const step = Math.ceil(needed / available);
  return labels.map((label, index) => (index % step ? "" : label));
}

function drawHeatKey(panel, scale, nullValue, top, entries) {
  const steps = 70;
  const width = (scale.end - scale.start) / steps;
  for (let step = 0; step < steps; step++) {
    const fill = shade(depthOf(scale, nullValue, (step + 0.5) / steps));
    panel.rect(scale.start + step * width, top, width + 0.5, 12, { fill });
  }
  scale.drawAcross(panel, top + 12);
  panel.legend(scale.end + 30, top - 3, entries);
  return top + 12 + AXIS_HEIGHT;
}

charts.HeatMap = ({ x, y, scale: axis, nullValue, cells }) => {
  const panel = new Panel();
  const height = Math.max(10, Math.min(36, 420 / y.labels.length));
  const side = height * y.labels.length;
  const title = wrap(y.title, Math.max(side, 150), {}, 3);
  const left = title.length * LINE + widest(y.labels) + 18;
  const width = Math.min(110, (WIDTH - left - 16) / x.labels.length);
  const bottom = side + Math.max(6, (widest(title) - side) / 2);
  const scale = new Scale(axis, left, left + 280);
  const numbered = height >= 16 && widest(cells.flat().map((cell) => cell.text)) + 6 <= width;
  const boundary = { lineWidth: 2.5, z: 8 };
  let crossed = false;
  const crosses = (cell, other) => {
    const opposite = other && !missing(cell.value) && !missing(other.value) && cell.value > nullValue !== other.value > nullValue;
    crossed ||= opposite;
    return opposite;
  };
  cells.forEach((row, j) =>
    row.forEach((cell, i) => {
      const [cellLeft, top] = [left + i * width, bottom - (j + 1) * height];
      if (cell.possible) {
        const depth = missing(cell.value) ? 0 : depthOf(scale, nullValue, scale.share(cell.value));
        panel.rect(cellLeft, top, width, height, { fill: shade(depth), stroke: "#ffffff", lineWidth: 0.5 });
        const text = numbered || missing(cell.value) ? cell.text : "";
        panel.text(cellLeft + width / 2, top + height / 2, text, { align: "center", fill: Math.abs(depth) > 0.85 ? "#ffffff" : INK });
      } else {
        drawImpossible(panel, cellLeft, top, width, height);
      }
      if (crosses(cell, row[i + 1])) {
        panel.line(cellLeft + width, top, cellLeft + width, top + height, boundary);
      }
      if (crosses(cell, cells[j + 1]?.[i])) {
        panel.line(cellLeft, top, cellLeft + width, top, boundary);
      }
      panel.tip(cellLeft, top, width, height, [`${x.title}: ${x.labels[i]}`, `${y.title}: ${y.labels[j]}`, cell.tip]);
    }),
  );
  spaced(x.labels, widest(x.labels) + 10, width).forEach((label, i) => panel.text(left + (i + 0.5) * width, bottom + 12, label, { align: "center" }));
  spaced(y.labels, LINE, height).forEach((label, j) => panel.text(left - 6, bottom - (j + 0.5) * height, label, { align: "right" }));
  panel.text(Math.max(left + (width * x.labels.length) / 2, widthOf(x.title) / 2), bottom + 31, x.title, { align: "center" });
  panel.text((title.length * LINE) / 2, bottom - side / 2, title, { align: "center", rotation: Math.PI / 2 });
  const entries = [
    crossed && { label: "Null crossing", key: (x, y) => panel.line(x, y, x + 22, y, boundary) },
    cells.flat().some((cell) => !cell.possible) && { label: "Impossible with these data", key: (x, y) => drawImpossible(panel, x, y - 7, 22, 14) },
  ];
  panel.height = drawHeatKey(panel, scale, nullValue, bottom + 54, entries.filter(Boolean));
  return [panel];
};
