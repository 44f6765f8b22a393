// The tornado plot.

/** The least width of the axis. */
const TORNADO_PLOT = 310;

const TORNADO_ENDS = [
  { end: "low", label: "Parameter at its 2.5th percentile", fill: COLOURS.BLUE },
  { end: "high", label: "At its 97.5th percentile", fill: "#e69f00" },
];

/** Both ends of one parameter. Two ends on the same side get half of the row each. */
function drawTornadoBar(panel, scale, centre, bar, y) {
  const origin = scale.at(centre);
  const sides = TORNADO_ENDS.map(({ end }) => Math.sign(scale.at(bar[end].estimate) - origin));
  const split = sides[0] === sides[1] && sides[0] !== 0;
  TORNADO_ENDS.forEach(({ end, fill }, index) => {
    const { parameter, estimate, text } = bar[end];
    const side = sides[index] || -sides[1 - index] || (index ? 1 : -1);
    const x = missing(estimate) ? origin : scale.at(estimate);
    const middle = split ? y + (index ? 5.5 : -5.5) : y;
    const height = split ? 9 : 14;
    if (!missing(estimate)) {
      panel.rect(Math.min(x, origin), middle - height / 2, Math.abs(x - origin), height, { fill });
    }
    const label = missing(estimate) ? `${parameter}: ${text}` : parameter;
    const inward = side > 0 ? Math.min(x + 6, WIDTH - widthOf(label, { size: 11 })) : x - 6;
    panel.text(inward, middle, label, { align: side > 0 ? "left" : "right", size: 11 });
  });
}

charts.Tornado = ({ axis, centre, nullValue, bars }) => {
  const panel = new Panel();
  const room = (ends) => 10 + widest(ends.map((end) => end.parameter + (missing(end.estimate) ? `: ${end.text}` : "")), { size: 11 });
  const margin = Math.min(135, room(bars.flatMap((bar) => [bar.low, bar.high])));
  const labelWidth = Math.min(WIDTH - TORNADO_PLOT - 2 * margin, widest(bars.map((bar) => bar.label)));
  const scale = new Scale(axis, labelWidth + 8 + margin, WIDTH - margin);
  const legend = TORNADO_ENDS.map(({ label, fill }) => ({ label, key: (x, y) => panel.rect(x, y - 5, 22, 10, { fill }) }));
  const first = panel.legend(Math.min(scale.start, 300), 0, legend) + 4;
  let top = first;
  for (const bar of bars) {
    const lines = wrap(bar.label, labelWidth);
    const height = Math.max(26, lines.length * LINE + 6);
    panel.line(0, top, WIDTH, top, { stroke: FAINT, z: 0 });
    panel.text(0, top + height / 2, lines);
    drawTornadoBar(panel, scale, centre, bar, top + height / 2);
    panel.tip(0, top, WIDTH, height, [bar.label, ...[bar.low, bar.high].map((end) => `at ${end.parameter}: ${end.text}`)]);
    top += height;
  }
  scale.rule(panel, nullValue, first, top);
  scale.rule(panel, centre, first, top, { z: 6 });
  scale.drawAcross(panel, top);
  panel.height = top + AXIS_HEIGHT;
  return [panel];
};
