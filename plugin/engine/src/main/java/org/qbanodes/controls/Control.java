package org.qbanodes.controls;

import org.qbanodes.input.Checks;
import org.qbanodes.published.PublishedEstimate;

/**
 * An estimate whose true value is known: 1 for a negative control.
 *
 * @param trueValue on the estimate's own scale; NaN is taken as 1
 */
public record Control(PublishedEstimate given, double trueValue) {
  /** A fit without cases in one arm writes a standard error of this size or more. */
  private static final double NO_INFORMATION = 10;

  public Control {
    trueValue = Double.isNaN(trueValue) ? 1 : trueValue;
    Checks.require(
        trueValue > 0 && Double.isFinite(trueValue),
        "the true value",
        trueValue,
        "a ratio above 0, not its logarithm: 1 for a negative control");
  }

  public boolean isNegative() {
    return trueValue == 1;
  }

  /**
   * Whether it has an estimate, and an interval that is neither a point nor as good as unbounded.
   */
  public boolean isUsable() {
    return given.hasStandardError() && given.standardError(0.95) < NO_INFORMATION;
  }
}
