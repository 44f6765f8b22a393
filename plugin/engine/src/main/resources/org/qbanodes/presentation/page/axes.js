// Axes. Their ticks come with the data, since ECharts has no round ticks within a log decade.

const DASHED = { stroke: GREY, lineDash: [4, 3], z: 4 };

/** The height that a horizontal axis needs below its line. */
const AXIS_HEIGHT = 44;

/** Places values along an axis. A value may be the text "NaN" or "Infinity". */
class Scale {
  constructor(axis, start, end) {
    Object.assign(this, { axis, start, end });
  }

  /** From 0 to 1 along the axis; beyond those for a value that is off it, and NaN for none. */
  share(value) {
    const scaled = this.axis.log ? Math.log : Number;
    const { min, max } = this.axis;
    return (scaled(value) - scaled(min)) / (scaled(max) - scaled(min));
  }

  holds(value) {
    return Math.abs(this.share(value) - 0.5) <= 0.5 + 1e-9;
  }

  /** In pixels; a value that is off the axis is put at its end. */
  at(value) {
    return this.start + (this.end - this.start) * Math.min(1, Math.max(0, this.share(value)));
  }

  drawAcross(panel, y, size = SIZE) {
    panel.line(this.start, y, this.end, y);
    // In a narrow window, a tick loses its label if that would touch the one before.
    let taken = -Infinity;
    for (const { value, label } of this.axis.ticks) {
      const [x, half] = [this.at(value), widthOf(label, { size }) / 2];
      panel.line(x, y, x, y + 4);
      if (x - half > taken + 4) {
        panel.text(x, y + 14, label, { align: "center", size });
        taken = x + half;
      }
    }
    panel.text((this.start + this.end) / 2, y + 33, this.axis.title, { align: "center" });
  }

  drawUp(panel, x) {
    panel.line(x, this.start, x, this.end);
    for (const { value, label } of this.axis.ticks) {
      panel.line(x - 4, this.at(value), x, this.at(value));
      panel.text(x - 7, this.at(value), label, { align: "right" });
    }
    const beside = x - widest(this.axis.ticks.map((tick) => tick.label)) - 22;
    panel.text(beside, (this.start + this.end) / 2, this.axis.title, { align: "center", rotation: Math.PI / 2 });
  }

  /** An upright line at a value, if the axis holds it. */
  rule(panel, value, top, bottom, style = DASHED) {
    if (this.holds(value)) {
      panel.line(this.at(value), top, this.at(value), bottom, style);
    }
  }
}

const missing = (value) => Number.isNaN(Number(value));
