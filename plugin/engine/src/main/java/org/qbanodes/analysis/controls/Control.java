package org.qbanodes.analysis.controls;

import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.input.Checks;
import org.qbanodes.data.table.Measure;

/**
 * An estimate whose true value is known: 1 for a negative control.
 *
 * @param trueValue on the estimate's own scale; NaN is taken as 1
 * @param counts null unless the control was given as counts, which are then what is fitted
 */
public record Control(PublishedEstimate given, double trueValue, @Nullable ControlCounts counts) {
  /** A fit without cases in one arm writes a standard error of this size or more. */
  private static final double NO_INFORMATION = 10;

  public Control {
    trueValue = Double.isNaN(trueValue) ? 1 : trueValue;
    Checks.require(
        trueValue > 0 && Double.isFinite(trueValue),
        "the true value",
        trueValue,
        "a ratio above 0, not its logarithm: 1 for a negative control");
    Checks.require(
        counts == null || trueValue == 1,
        "the true value",
        trueValue,
        "1 for a control that is given as counts. Leave the positive controls out, or give all controls as estimates");
  }

  public Control(PublishedEstimate given, double trueValue) {
    this(given, trueValue, null);
  }

  /**
   * A negative control that is given as counts.
   *
   * @param level that of the interval which is shown for it
   */
  public static Control counted(String term, Measure measure, ControlCounts counts, double level) {
    return new Control(counts.estimate(term, measure, level), 1, counts);
  }

  /** The same numbers, taken as another measure. */
  public Control as(Measure other) {
    return new Control(given.as(other), trueValue, counts);
  }

  public boolean isNegative() {
    return trueValue == 1;
  }

  /**
   * Whether it has an estimate, and an interval that is neither a point nor as good as unbounded.
   * Counts need a case, and time in both arms.
   */
  public boolean isUsable() {
    return counts != null
        ? counts.isUsable()
        : given.hasStandardError() && given.standardError(0.95) < NO_INFORMATION;
  }

  /** The two-sided p-value for its true value; NaN if it has none. */
  double p(double level) {
    return counts != null ? counts.p() : given.p(trueValue, level);
  }

  /** The same, calibrated, of a usable control. */
  double p(SystematicError error, double level) {
    return counts != null
        ? counts.p(error)
        : error.p(Math.log(given.value()), given.standardError(level), Math.log(trueValue));
  }
}
