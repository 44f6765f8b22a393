package org.qbanodes.published;

import org.qbanodes.common.Checks;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Normal;
import org.qbanodes.common.Numbers;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.table.Measure;

/**
 * An estimate from a paper or a regression. Both limits are NaN if it has no interval.
 *
 * @param term what it is an estimate of
 */
public record PublishedEstimate(
    String term, Measure measure, double value, double lower, double upper) {
  public PublishedEstimate {
    try {
      check(measure, value, lower, upper);
    } catch (InputException e) {
      throw term.isEmpty() ? e : e.in("'" + term + "'");
    }
  }

  private static void check(Measure measure, double value, double lower, double upper) {
    if (measure.isRatio()) {
      Checks.positive("estimate", value);
    } else {
      Checks.finite("estimate", value);
      Checks.require(
          measure != Measure.RD || Math.abs(value) <= 1,
          "estimate",
          value,
          "between -1 and 1 for an RD");
    }
    if (Double.isNaN(lower) != Double.isNaN(upper)) {
      throw new InputException("only one limit is given. Give both, or neither.");
    }
    if (lower > value || upper < value) {
      throw new InputException(
          "the estimate "
              + Numbers.exact(value)
              + " lies outside its interval, "
              + Numbers.exact(lower)
              + " to "
              + Numbers.exact(upper)
              + ". Check the columns.");
    }
    if (measure.isRatio() && lower < 0) {
      Checks.nonNegative("lower", lower);
    }
  }

  public Estimate estimate() {
    return new Estimate(measure, value, lower, upper, "");
  }

  /**
   * From the interval's width at this level, on the log scale for a ratio; NaN if there is none.
   */
  public double standardError(double level) {
    double error = (measure.toScale(upper) - measure.toScale(lower)) / (2 * Normal.critical(level));
    return Double.isFinite(error) ? error : Double.NaN;
  }
}
