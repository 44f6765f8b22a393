package org.qbanodes.presentation.chart;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.number.Normal;

/** For each parameter, the distribution that was stated against the draws that were kept. */
public record Parameters(List<Panel> panels) implements Chart {
  private static final int PIXELS = 200;
  private static final int MAX_BINS = 36;

  /** The axis runs between the quantiles at this normal score on each side: 99.7% of the draws. */
  private static final double SHOWN_SCORE = 3;

  private static final double BOUND_SCORE = 8;
  private static final double LAST_SCORE = 4.5;
  private static final int SCORES = 360;

  /**
   * One parameter, in equal bins from one end of the axis to the other.
   *
   * @param stated the probability of each bin
   * @param kept the share of all iterations that fell in each bin and were kept
   */
  public record Panel(
      String label, String distribution, Axis axis, double[] stated, double[] kept) {
    /**
     * Bins a parameter that is drawn.
     *
     * @param keptValues its value in each iteration; NaN where that was discarded
     */
    public static Panel of(String label, Variable variable, double[] keptValues) {
      int bins = Distributions.bins(keptValues.length, MAX_BINS);
      double from = end(variable, -1);
      double to = end(variable, 1);
      Axis axis =
          to - from > 1e-9 * Math.abs(to)
              ? Axis.between("", false, PIXELS, from, to)
              : Axis.covering("", false, PIXELS, DoubleStream.of(from, to));
      double[] stated =
          variable.parameter() instanceof Parameter.Draws supplied
              ? axis.histogram(
                  supplied.values().stream().mapToDouble(Double::doubleValue).toArray(), bins)
              : probabilities(
                  ((Distribution) variable.parameter()).byNormalScore(variable.range()),
                  axis,
                  bins);
      return new Panel(
          label, variable.parameter().describe(), axis, stated, axis.histogram(keptValues, bins));
    }

    /** The distribution's own bound on one side, if it has one nearby; else a far quantile. */
    private static double end(Variable variable, int side) {
      double shown = variable.at(side * SHOWN_SCORE);
      double bound = variable.at(side * BOUND_SCORE);
      double width = Math.abs(shown - variable.at(-side * SHOWN_SCORE));
      return Math.abs(bound - shown) <= width / 10 ? bound : shown;
    }

    /** Cuts the distribution into thin slices by its quantiles, and shares each among its bins. */
    private static double[] probabilities(DoubleUnaryOperator quantile, Axis axis, int bins) {
      double[] probabilities = new double[bins];
      double step = 2 * LAST_SCORE / SCORES;
      double from = bins * axis.position(quantile.applyAsDouble(-LAST_SCORE));
      for (int slice = 0; slice < SCORES; slice++) {
        double score = step * slice - LAST_SCORE;
        double to = bins * axis.position(quantile.applyAsDouble(score + step));
        double mass = Normal.cdf(score + step) - Normal.cdf(score);
        int first = from == bins ? bins - 1 : (int) Math.max(0, from);
        for (int bin = first; bin < bins && bin <= to; bin++) {
          probabilities[bin] +=
              to > from ? mass * (Math.min(to, bin + 1) - Math.max(from, bin)) / (to - from) : mass;
        }
        from = to;
      }
      return probabilities;
    }
  }
}
