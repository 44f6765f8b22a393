// Histograms: of the simulated estimate, and of each parameter.

/** The outline of equal bins, as a series whose peak is at 1. */
function histogram(shares, peak, colour) {
  const data = shares.flatMap((share, bin) => [bin, bin + 1].map((edge) => [edge / shares.length, share / (peak || 1)]));
  return { data, lineStyle: { width: 0 }, areaStyle: { color: colour, opacity: 0.4 } };
}

charts.Distributions = ({ axis, nullValue, threshold, rows }) => {
  const [bars, rowHeight, first] = [72, 98, 20];
  const panel = new Panel();
  const left = widest(rows.flatMap(({ summary, note }) => [summary.label, summary.text, note]), { bold: true }) + 16;
  const scale = new Scale(axis, left, WIDTH - 16);
  rows.forEach(({ summary, shares, note }, index) => {
    const top = first + index * rowHeight;
    const colour = COLOURS[summary.colour];
    panel.plot({ left, top, width: scale.end - left, height: bars }, [histogram(shares, Math.max(...shares), colour)]);
    panel.line(left, top + bars, scale.end, top + bars, { stroke: "#bbbbbb" });
    drawEstimate(panel, scale, summary, top + bars + 10);
    panel.text(0, top + 38, summary.label, { bold: true });
    panel.text(0, top + 38 + LINE + 2, summary.text);
    panel.text(0, top + 38 + 2 * LINE + 4, note, { fill: GREY, size: 11 });
    panel.tip(0, top, WIDTH, rowHeight, [summary.label, summary.text]);
  });
  const bottom = first + rows.length * rowHeight;
  const marked = [["null", nullValue, DASHED], ["threshold", threshold, { stroke: INK, lineDash: [1, 2] }]];
  for (const [name, value, style] of marked.filter(([, value]) => scale.holds(value))) {
    // The two names point away from each other, so that they cannot overlap.
    const other = name === "null" ? threshold : nullValue;
    const leftOfOther = value < other || (value === other && name === "null");
    const align = Math.abs(scale.at(value) - scale.at(other)) < 50 ? (leftOfOther ? "right" : "left") : "center";
    scale.rule(panel, value, first - 4, bottom, style);
    panel.text(Math.min(scale.at(value), WIDTH - 26), 8, ` ${name} `, { align, fill: GREY, size: 11 });
  }
  scale.drawAcross(panel, bottom);
  panel.height = bottom + AXIS_HEIGHT;
  return [panel];
};

function drawParameter(panel, { axis, stated, kept }, box) {
  const peak = 1.03 * Math.max(...stated, ...kept);
  const data = stated.map((share, bin) => [(bin + 0.5) / stated.length, share / peak]);
  panel.plot(box, [histogram(kept, peak, COLOURS.BLUE), { data, lineStyle: { color: INK, width: 1.5 } }]);
  new Scale(axis, box.left, box.left + box.width).drawAcross(panel, box.top + box.height, 11);
}

charts.Parameters = ({ panels: parameters }) => {
  const [columns, height] = [3, 70];
  const width = WIDTH / columns;
  const panels = [];
  for (let first = 0; first < parameters.length; first += columns) {
    const panel = new Panel();
    const legend = [
      { label: "Stated distribution", key: (x, y) => panel.line(x, y, x + 22, y, { lineWidth: 1.5 }) },
      { label: "Draws that were kept", key: (x, y) => panel.rect(x, y - 5, 22, 10, { fill: COLOURS.BLUE, opacity: 0.4 }) },
    ];
    const top = first === 0 ? panel.legend(14, 0, legend) + 6 : 4;
    const row = parameters.slice(first, first + columns);
    const titles = row.map(({ label }) => wrap(label, width - 24, { bold: true }));
    const stated = row.map(({ distribution }) => wrap(distribution, width - 24, { size: 11 }, 2));
    const plotTop = top + 6 + LINE * Math.max(...row.map((_, i) => titles[i].length + stated[i].length));
    row.forEach((parameter, i) => {
      const left = i * width + 14;
      panel.text(left, top + (LINE * titles[i].length) / 2, titles[i], { bold: true });
      panel.text(left, top + LINE * (titles[i].length + stated[i].length / 2), stated[i], { fill: GREY, size: 11 });
      drawParameter(panel, parameter, { left, top: plotTop, width: width - 36, height });
      panel.tip(left, top, width - 24, plotTop - top, [parameter.label, parameter.distribution]);
    });
    panel.height = plotTop + height + 30;
    panels.push(panel);
  }
  return panels;
};
