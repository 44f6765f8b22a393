package org.qbanodes.simulation;

import java.util.List;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.statistics.Tally;

/**
 * The simulated distribution of one quantity of a fit, on the fit's own scale, such as the log of a
 * ratio. With fewer than {@link ScenarioResult#MIN_KEPT} draws its numbers are NaN.
 *
 * @param medianError the Monte Carlo standard error of the median; likewise for the limits
 * @param below the share of the kept draws that are below 0; likewise above
 */
public record Spread(
    double median,
    double lower,
    double upper,
    double medianError,
    double lowerError,
    double upperError,
    double below,
    double above,
    long kept) {

  /**
   * @param draws NaN where discarded; they are overwritten
   */
  static Spread of(double[] draws, double level) {
    Tally tally = Tally.ofAll(0, Double.NaN);
    tally.add(draws, draws.length);
    if (tally.count() < ScenarioResult.MIN_KEPT) {
      return none(tally.count());
    }
    List<Tally.Quantile> q = tally.quantiles(0.5, (1 - level) / 2, (1 + level) / 2).orElseThrow();
    return new Spread(
        q.get(0).value(),
        q.get(1).value(),
        q.get(2).value(),
        q.get(0).error(),
        q.get(1).error(),
        q.get(2).error(),
        tally.ofNull().below(),
        tally.ofNull().above(),
        tally.count());
  }

  /** Of too few draws to be summarised. */
  public static Spread none(long kept) {
    double none = Double.NaN;
    return new Spread(none, none, none, none, none, none, none, none, kept);
  }

  /** The median and the interval of a ratio whose log this is. */
  public Estimate ratio(Measure measure) {
    return new Estimate(measure, Math.exp(median), Math.exp(lower), Math.exp(upper), "");
  }
}
