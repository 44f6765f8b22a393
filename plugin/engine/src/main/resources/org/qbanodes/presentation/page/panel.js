// A chart is a function from its data to panels. A printed page may break between two panels.

const charts = {};

/** The width of the figure that is being drawn. */
let WIDTH = FULL_WIDTH;

const INK = "#1a1a1a";
const GREY = "#666666";
const FAINT = "#e3e3e3";
const COLOURS = { BLACK: "#333333", BLUE: "#0072b2", VERMILION: "#d55e00", GREEN: "#009e73" };

/** Collects what one ECharts instance draws. Positions are in pixels. */
class Panel {
  height = 0;
  shapes = [];
  plots = [];

  add(type, shape, style, z = 5) {
    this.shapes.push({ type, shape, style, z, silent: true });
  }

  /** A text, or the lines of one, with its middle at y. */
  text(x, y, text, { align = "left", bold = false, size = SIZE, fill = INK, rotation = 0 } = {}) {
    const style = { text: [text].flat().join("\n"), align, verticalAlign: "middle", fill, lineHeight: LINE, fontSize: size, fontFamily: FONT, fontWeight: bold ? "bold" : "normal" };
    if (style.text) {
      this.shapes.push({ type: "text", x, y, rotation, style, z: 9, silent: true });
    }
  }

  line(x1, y1, x2, y2, { stroke = INK, lineWidth = 1, lineDash, z } = {}) {
    this.add("line", { x1, y1, x2, y2 }, { stroke, lineWidth, lineDash }, z);
  }

  rect(x, y, width, height, style, z) {
    this.add("rect", { x, y, width, height }, style, z);
  }

  dot(cx, cy, colour, open = false) {
    this.add("circle", { cx, cy, r: open ? 4.5 : 4 }, { fill: open ? "#ffffff" : colour, stroke: colour, lineWidth: open ? 2 : 0.5 }, 7);
  }

  /** An arrowhead with its tip at x, which points right for direction 1 and left for -1. */
  arrow(x, y, direction, colour, open = false) {
    const points = [[x, y], [x - 8 * direction, y - 4], [x - 8 * direction, y + 4]];
    this.add("polygon", { points }, { fill: open ? "#ffffff" : colour, stroke: colour, lineWidth: 1 }, 7);
  }

  /** Shows these lines while the pointer is in an area. They go in as text, never as markup. */
  tip(x, y, width, height, lines) {
    const formatter = () => {
      const element = document.createElement("div");
      element.className = "tip";
      element.textContent = lines.filter(Boolean).join("\n");
      return element;
    };
    this.shapes.push({ type: "rect", name: "tip", shape: { x, y, width, height }, invisible: true, cursor: "default", z: 10, tooltip: { formatter } });
  }

  /** ECharts series in a box, whose coordinates run from 0 to 1 each way. */
  plot(box, series) {
    this.plots.push({ box, series });
  }

  option() {
    const axes = this.plots.map((_, gridIndex) => ({ gridIndex, type: "value", min: 0, max: 1, show: false }));
    return {
      animation: false,
      tooltip: { confine: true, transitionDuration: 0, textStyle: { fontSize: SIZE, color: INK } },
      graphic: this.shapes,
      grid: this.plots.map((plot) => plot.box),
      xAxis: axes,
      yAxis: axes,
      series: this.plots.flatMap((plot, index) =>
        plot.series.map((series) => ({ type: "line", symbol: "none", silent: true, xAxisIndex: index, yAxisIndex: index, ...series })),
      ),
    };
  }

  /**
   * Entries in rows, from the height top on. Returns the height below them.
   * An entry has a label, and a function that draws its key, 22 pixels wide, from (x, y).
   */
  legend(left, top, entries, right = WIDTH) {
    let x = left;
    let height = 0;
    for (const { label, key } of entries) {
      const lines = wrap(label, right - left - 30, {}, 3);
      const width = widest(lines) + 28;
      if (x > left && x + width > right) {
        [x, top, height] = [left, top + height, 0];
      }
      key(x, top + 9);
      this.text(x + 28, top + 2 + (lines.length * LINE) / 2, lines);
      height = Math.max(height, lines.length * LINE + 4);
      x += width + 18;
    }
    return top + height;
  }
}
