// Measuring and wrapping labels.

const FONT = "Helvetica, Arial, sans-serif";
const SIZE = 12;
const LINE = 15;
const ruler = document.createElement("canvas").getContext("2d");

function widthOf(text, { bold = false, size = SIZE } = {}) {
  ruler.font = `${bold ? "bold " : ""}${size}px ${FONT}`;
  return ruler.measureText(text).width;
}

function widest(texts, style) {
  return Math.ceil(Math.max(0, ...texts.flatMap((text) => text.split("\n")).map((line) => widthOf(line, style))));
}

/** How many of these characters fit in a width; at least one. */
function fitting(characters, width, style) {
  let count = 1;
  while (count < characters.length && widthOf(characters.slice(0, count + 1).join(""), style) <= width) {
    count++;
  }
  return count;
}

/**
 * Breaks a label into lines: at a space if there is one, and else anywhere, as Japanese does. A
 * label that needs too many lines keeps its start and its end, which is where strata differ.
 */
function wrap(text, width, style = {}, maxLines = 4) {
  const lines = text.split("\n").flatMap((line) => wrapLine(line, width, style, maxLines));
  return lines.length > maxLines ? wrapLine(text.replaceAll("\n", " "), width, style, maxLines) : lines;
}

function wrapLine(text, width, style, maxLines) {
  const lines = [];
  let rest = [...text];
  while (widthOf(rest.join(""), style) > width && rest.length > 1) {
    if (lines.length === maxLines - 1) {
      const kept = fitting([...rest].reverse(), width - widthOf("…", style), style);
      return [...lines, "…" + rest.slice(-kept).join("")];
    }
    const count = fitting(rest, width, style);
    const space = rest.lastIndexOf(" ", count);
    const end = space > count / 2 ? space : count;
    lines.push(rest.slice(0, end).join(""));
    rest = [...rest.slice(end).join("").trimStart()];
  }
  return [...lines, rest.join("")];
}
