package org.qbanodes.presentation.chart;

import java.util.List;

/**
 * A line plot.
 *
 * @param nullValue where a line crosses the vertical axis; NaN for none
 * @param impossible stretches of the horizontal axis that are shaded
 */
public record Curves(
    Axis x, Axis y, double nullValue, List<Line> lines, List<Dot> dots, List<Span> impossible)
    implements Chart {
  /** About how long the axes are drawn, for their ticks; upright labels need less room. */
  public static final int PIXELS = 560;

  /**
   * A line, which breaks where a value cannot be shown.
   *
   * @param label for the legend; empty to leave it out of that
   */
  public record Line(String label, Colour colour, boolean dashed, double[] x, double[] y) {}

  /**
   * A marked point.
   *
   * @param label for the legend; empty to leave it out of that
   * @param tip shown when the pointer is over it
   */
  public record Dot(String label, Colour colour, boolean open, double x, double y, String tip) {}

  public record Span(double from, double to) {}
}
