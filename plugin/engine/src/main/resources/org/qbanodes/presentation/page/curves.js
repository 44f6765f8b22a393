// Line plots: scenarios of one parameter, and the strengths of a confounder.

const IMPOSSIBLE = "#d0d0d0";

function curveStyle({ colour, dashed }) {
  return { stroke: COLOURS[colour], lineWidth: dashed ? 1.5 : 2, lineDash: dashed ? [6, 4] : undefined };
}

function curveLegend(panel, { lines, dots, impossible }) {
  return [
    ...lines.map((line) => ({ label: line.label, key: (x, y) => panel.line(x, y, x + 22, y, curveStyle(line)) })),
    ...dots.map((dot) => ({ label: dot.label, key: (x, y) => panel.dot(x + 11, y, COLOURS[dot.colour], dot.open) })),
    { label: impossible.length ? "Impossible with these data" : "", key: (x, y) => panel.rect(x, y - 6, 22, 12, { fill: IMPOSSIBLE }) },
  ].filter((entry) => entry.label);
}

charts.Curves = (chart) => {
  const panel = new Panel();
  const left = widest(chart.y.ticks.map((tick) => tick.label)) + 36;
  const box = { left, top: panel.legend(left, 0, curveLegend(panel, chart)) + 10, width: WIDTH - left - 20, height: 320 };
  const bottom = box.top + box.height;
  const x = new Scale(chart.x, left, left + box.width);
  const y = new Scale(chart.y, bottom, box.top);
  for (const { from, to } of chart.impossible) {
    panel.rect(x.at(from) - 3, box.top, x.at(to) - x.at(from) + 6, box.height, { fill: IMPOSSIBLE }, 0);
  }
  for (const { value } of chart.y.ticks) {
    panel.line(left, y.at(value), x.end, y.at(value), { stroke: FAINT, z: 1 });
  }
  if (y.holds(chart.nullValue)) {
    panel.line(left, y.at(chart.nullValue), x.end, y.at(chart.nullValue), { stroke: GREY, z: 2 });
  }
  panel.plot(
    box,
    chart.lines.map((line) => {
      const { stroke, lineWidth, lineDash } = curveStyle(line);
      const shares = line.y.map((value) => y.share(value));
      return {
        data: line.x.map((value, i) => [x.share(value), Number.isFinite(shares[i]) ? shares[i] : null]),
        lineStyle: { color: stroke, width: lineWidth, type: lineDash ?? "solid" },
      };
    }),
  );
  for (const dot of chart.dots.filter((dot) => y.holds(dot.y))) {
    panel.dot(x.at(dot.x), y.at(dot.y), COLOURS[dot.colour], dot.open);
    panel.tip(x.at(dot.x) - 7, y.at(dot.y) - 7, 14, 14, [dot.tip]);
  }
  x.drawAcross(panel, bottom);
  y.drawUp(panel, left);
  panel.height = bottom + AXIS_HEIGHT;
  return [panel];
};
