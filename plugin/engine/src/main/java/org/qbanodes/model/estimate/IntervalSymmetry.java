package org.qbanodes.model.estimate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** Whether an estimate lies midway between its limits, as far as their printed digits can tell. */
public final class IntervalSymmetry {
  /** An offset of this share of the interval's width is none, however many digits are given. */
  private static final double NEGLIGIBLE = 1e-3;

  /**
   * Numbers lose their trailing zeros on the way here, so 2 (1 to 9) is read as 2.0 (1.0 to 9.0).
   */
  private static final int FEWEST_DIGITS = 2;

  private IntervalSymmetry() {}

  /**
   * The share of the interval that lies below the estimate, on the log scale for a ratio. It is
   * exactly one half if rounding can explain the difference, or if a limit is not finite.
   */
  public static double shareBelow(Estimate estimate) {
    DoubleUnaryOperator scale = estimate.measure()::toScale;
    if (!isBounded(estimate) || isEven(estimate, scale)) {
      return 0.5;
    }
    double lower = scale.applyAsDouble(estimate.lower());
    return (scale.applyAsDouble(estimate.value()) - lower)
        / (scale.applyAsDouble(estimate.upper()) - lower);
  }

  /** Whether a ratio lies midway between its limits, as a logarithm does and a ratio does not. */
  public static boolean looksLikeLogarithm(Estimate estimate) {
    return estimate.measure().isRatio()
        && isBounded(estimate)
        && isEven(estimate, DoubleUnaryOperator.identity())
        && !isEven(estimate, Math::log);
  }

  private static boolean isBounded(Estimate estimate) {
    return numbers(estimate).allMatch(x -> Double.isFinite(estimate.measure().toScale(x)));
  }

  private static boolean isEven(Estimate estimate, DoubleUnaryOperator scale) {
    double lower = scale.applyAsDouble(estimate.lower());
    double upper = scale.applyAsDouble(estimate.upper());
    double slack = NEGLIGIBLE * (upper - lower);
    return offset(estimate, scale, 1) >= -slack && offset(estimate, scale, -1) <= slack;
  }

  /**
   * The estimate less the limits' midpoint, with the rounding undone so as to raise or lower it.
   */
  private static double offset(Estimate estimate, DoubleUnaryOperator scale, int side) {
    List<BigDecimal> printed =
        numbers(estimate).map(x -> BigDecimal.valueOf(x).stripTrailingZeros()).toList();
    int decimals = printed.stream().mapToInt(BigDecimal::scale).max().orElseThrow();
    int digits = printed.stream().mapToInt(BigDecimal::precision).max().orElseThrow();
    double offset = 0;
    for (int i = 0; i < 3; i++) {
      // Papers print a fixed number of decimals, or of significant digits.
      BigDecimal number = printed.get(i);
      int whole = number.signum() == 0 ? -decimals : number.precision() - number.scale();
      int last = Math.max(-decimals, whole - digits) - Math.max(0, FEWEST_DIGITS - digits);
      double moved = number.doubleValue() + (i == 0 ? side : -side) * Math.pow(10, last) / 2;
      offset += (i == 0 ? 1 : -0.5) * scale.applyAsDouble(moved);
    }
    return offset;
  }

  private static Stream<Double> numbers(Estimate estimate) {
    return Stream.of(estimate.value(), estimate.lower(), estimate.upper());
  }
}
