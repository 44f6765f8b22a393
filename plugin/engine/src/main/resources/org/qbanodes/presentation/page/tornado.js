// The tornado plot.

/** The axis takes at least this share of the width. */
const TORNADO_PLOT = 0.4;

const TORNADO_ENDS = [
  { end: "low", label: "Parameter at its 2.5th percentile", fill: COLOURS.BLUE },
  { end: "high", label: "At its 97.5th percentile", fill: "#e69f00" },
];

const TORNADO_JOINT = { label: "Drawn together: central 95% of the result", fill: COLOURS.GREEN };

/** Both ends of one parameter. Two ends on the same side get half of the row each. */
function drawTornadoBar(panel, scale, centre, bar, y, right) {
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
    const inward = side > 0 ? Math.min(x + 6, right - widthOf(label, { size: 11 })) : x - 6;
    panel.text(inward, middle, label, { align: side > 0 ? "left" : "right", size: 11 });
  });
}

/** Parameters that are drawn together have no low and high end of their own. */
function drawJointBar(panel, scale, centre, { low, high }, y) {
  if (missing(low.estimate)) {
    panel.text(scale.at(centre) + 6, y, low.text, { size: 11 });
  } else {
    const [from, to] = [scale.at(low.estimate), scale.at(high.estimate)];
    panel.rect(from, y - 7, to - from, 14, { fill: TORNADO_JOINT.fill });
  }
}

charts.Tornado = ({ axis, centre, nullValue, bars }) => {
  const panel = new Panel();
  const heading = ["Share of", "variance"];
  const right = WIDTH - widest(heading, { bold: true }) - 8;
  const room = (ends) => 10 + widest(ends.map((end) => end.parameter + (missing(end.estimate) ? `: ${end.text}` : "")), { size: 11 });
  const margin = Math.min(0.16 * WIDTH, room(bars.flatMap((bar) => [bar.low, bar.high])));
  const labelWidth = Math.min(right - TORNADO_PLOT * WIDTH - 2 * margin, widest(bars.map((bar) => bar.label)));
  const scale = new Scale(axis, labelWidth + 8 + margin, right - margin);
  const kinds = [...(bars.some((bar) => !bar.joint) ? TORNADO_ENDS : []), ...(bars.some((bar) => bar.joint) ? [TORNADO_JOINT] : [])];
  const legend = kinds.map(({ label, fill }) => ({ label, key: (x, y) => panel.rect(x, y - 5, 22, 10, { fill }) }));
  const first = Math.max(2 * LINE, panel.legend(0, 0, legend, right)) + 4;
  panel.text(WIDTH - 1, first - LINE - 2, heading, { align: "right", bold: true });
  let top = first;
  for (const bar of bars) {
    const lines = wrap(bar.label, labelWidth, {}, 6);
    const height = Math.max(26, lines.length * LINE + 6);
    const y = top + height / 2;
    panel.line(0, top, WIDTH, top, { stroke: FAINT, z: 0 });
    panel.text(0, y, lines);
    panel.text(WIDTH - 1, y, bar.share, { align: "right" });
    (bar.joint ? drawJointBar : drawTornadoBar)(panel, scale, centre, bar, y, right);
    const ends = bar.joint ? [`${bar.low.text} to ${bar.high.text}`] : [bar.low, bar.high].map((end) => `at ${end.parameter}: ${end.text}`);
    panel.tip(0, top, WIDTH, height, [bar.label, ...ends]);
    top += height;
  }
  scale.rule(panel, nullValue, first, top);
  scale.rule(panel, centre, first, top, { z: 6 });
  scale.drawAcross(panel, top);
  panel.height = top + AXIS_HEIGHT;
  return [panel];
};
