// Forest plots: labels, marks on an axis, and the same numbers as text.

const FOREST = { gap: 16, header: 24, maxHeight: 830, minPlotShare: 0.36 };

/** A row's interval and its mark. */
function drawEstimate(panel, scale, row, y, side = 8) {
  const colour = COLOURS[row.colour];
  const [x, from, to] = [row.value, row.lower, row.upper].map((value) => scale.at(value));
  const limits = !missing(row.lower) && !missing(row.upper);
  const diamond = row.mark === "DIAMOND" && scale.holds(row.value);
  if (limits && !diamond) {
    panel.line(from, y, to, y, { stroke: colour, lineWidth: row.mark === "RANGE" ? 7 : 1.5, z: 6 });
  }
  for (const limit of limits ? [row.lower, row.upper] : []) {
    if (!scale.holds(limit)) {
      panel.arrow(scale.at(limit), y, Math.sign(scale.share(limit)), colour);
    }
  }
  if (missing(row.value)) {
    return;
  }
  if (!scale.holds(row.value)) {
    panel.arrow(x, y, Math.sign(scale.share(row.value)), colour, true);
  } else if (diamond) {
    const [left, right] = limits ? [from, to] : [x - 1, x + 1];
    const points = [[left, y], [x, y - 6], [right, y], [x, y + 6]];
    const fill = row.label === "Crude" ? "#ffffff" : colour;
    panel.add("polygon", { points }, { fill, stroke: colour, lineWidth: 1 }, 6);
  } else if (row.mark === "CIRCLE") {
    panel.dot(x, y, colour);
  } else {
    panel.rect(x - side / 2, y - side / 2, side, side, { fill: colour }, 7);
  }
}

/** Lays the rows out, and starts a new panel where one would no longer fit on a printed page. */
function forestPages(rows, labelWidth, indent) {
  const pages = [[]];
  let used = 0;
  for (const row of rows) {
    const heading = row.mark === "HEADING";
    const bold = heading || row.mark === "DIAMOND";
    const left = heading ? 0 : indent;
    const lines = wrap(row.label, labelWidth - left, { bold });
    const height = lines.length * LINE + (rows.length > 12 ? 4 : 10);
    if (used + height > FOREST.maxHeight - (heading ? 60 : 0) && row.mark !== "DIAMOND") {
      pages.push([]);
      used = 0;
    }
    pages.at(-1).push({ ...row, lines, height, bold, left });
    used += height;
  }
  return pages;
}

charts.Forest = ({ axis, nullValue, headers, rows }) => {
  const column = (header, key) => widest([header, ...rows.map((row) => row[key])], { bold: true });
  const lastWidth = column(headers[2], "last");
  const textRight = WIDTH - 1 - (lastWidth ? lastWidth + FOREST.gap : 0);
  const plotRight = textRight - column(headers[1], "text") - FOREST.gap;
  const indent = rows.some((row) => row.mark === "HEADING") ? 12 : 0;
  const labelWidth = Math.min(column(headers[0], "label") + indent, 270, plotRight - FOREST.minPlotShare * WIDTH - FOREST.gap);
  const scale = new Scale(axis, labelWidth + FOREST.gap, plotRight);
  const heaviest = Math.max(0, ...rows.map((row) => Number(row.weight) || 0));
  const side = (weight) => (missing(weight) || !heaviest ? 8 : Math.max(3, 14 * Math.sqrt(Math.max(0, weight) / heaviest)));

  return forestPages(rows, labelWidth, indent).map((page) => {
    const panel = new Panel();
    const texts = (y, label, left, text, last, bold) => {
      panel.text(left, y, label, { bold });
      panel.text(textRight, y, text, { bold, align: "right" });
      panel.text(WIDTH - 1, y, last, { bold, align: "right" });
    };
    texts(11, headers[0], 0, headers[1], headers[2], true);
    panel.line(0, FOREST.header - 2, WIDTH, FOREST.header - 2);
    let top = FOREST.header;
    page.forEach((row, index) => {
      const y = top + row.height / 2;
      if (row.mark === "DIAMOND" && page[index - 1]?.mark === "SQUARE") {
        panel.line(0, top, WIDTH, top, { stroke: "#bbbbbb" });
      } else if (rows.length > 12 && index % 2 && !row.bold) {
        panel.rect(0, top, WIDTH, row.height, { fill: "#f5f5f5" }, 0);
      }
      texts(y, row.lines, row.left, row.text, row.last, row.bold);
      drawEstimate(panel, scale, row, y, side(row.weight));
      panel.tip(0, top, WIDTH, row.height, [row.label, row.text]);
      top += row.height;
    });
    scale.rule(panel, nullValue, FOREST.header - 2, top + 3);
    scale.drawAcross(panel, top + 3);
    panel.height = top + 3 + AXIS_HEIGHT;
    return panel;
  });
};
