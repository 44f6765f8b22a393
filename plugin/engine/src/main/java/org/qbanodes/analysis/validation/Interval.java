package org.qbanodes.analysis.validation;

/** An estimate that is not negative, with its confidence limits. */
public record Interval(double value, double lower, double upper) {
  /**
   * The ratio to an independent estimate, with limits that are recovered from those of the two
   * (MOVER-R; Donner and Zou 2012). Either estimate may be 0.
   */
  Interval over(Interval other) {
    return new Interval(value / other.value, lowerRatio(this, other), 1 / lowerRatio(other, this));
  }

  private static double lowerRatio(Interval top, Interval bottom) {
    if (top.lower == 0) {
      return 0;
    }
    double product = top.value * bottom.value;
    double ofTop = top.lower * (2 * top.value - top.lower);
    double ofBottom = bottom.upper * (2 * bottom.value - bottom.upper);
    return ofTop / (product + Math.sqrt(Math.max(0, product * product - ofTop * ofBottom)));
  }

  /** From a probability p to (1 − p)/p. */
  Interval oddsAgainst() {
    return new Interval(1 / value - 1, 1 / upper - 1, 1 / lower - 1);
  }

  /** From odds to a probability. */
  Interval probability() {
    return new Interval(1 / (1 + 1 / value), 1 / (1 + 1 / lower), 1 / (1 + 1 / upper));
  }
}
