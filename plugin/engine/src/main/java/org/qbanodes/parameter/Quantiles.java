package org.qbanodes.parameter;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.qbanodes.common.Normal;

/** Exact quantile functions. They take a normal score, which keeps both tails accurate. */
final class Quantiles {
  private Quantiles() {}

  static DoubleUnaryOperator byNormalScore(Distribution distribution, Range range) {
    double[] x = distribution.arguments().stream().mapToDouble(Double::doubleValue).toArray();
    double min = distribution.min(range);
    double max = distribution.max(range);
    DoubleUnaryOperator quantile =
        switch (distribution.family()) {
          case UNIFORM -> z -> min + (max - min) * Normal.cdf(z);
          case TRIANGULAR -> of(TrapezoidalDistribution.of(x[0], x[1], x[1], x[2]));
          case TRAPEZOIDAL -> of(TrapezoidalDistribution.of(x[0], x[1], x[2], x[3]));
          case BETA -> of(BetaDistribution.of(x[0], x[1]));
          case VALIDATION -> of(BetaDistribution.of(x[0] + 1, x[1] - x[0] + 1));
          case NORMAL -> normal(x[0], x[1], min, max);
          case LOG_NORMAL -> normal(x[0], x[1], Math.log(min), Math.log(max)).andThen(Math::exp);
          case LOGIT_NORMAL -> z -> min + (max - min) * expit(x[0] + x[1] * z);
          case LOGIT_LOGISTIC ->
              z ->
                  min + (max - min) * expit(x[0] + x[1] * Math.log(Normal.cdf(z) / Normal.cdf(-z)));
          case LIMITS -> twoPiece(range, x[0], x[1], x[2]);
        };
    return z -> Math.max(min, Math.min(max, quantile.applyAsDouble(z)));
  }

  private static DoubleUnaryOperator of(ContinuousDistribution distribution) {
    return z ->
        z <= 0
            ? distribution.inverseCumulativeProbability(Normal.cdf(z))
            : distribution.inverseSurvivalProbability(Normal.cdf(-z));
  }

  private static DoubleUnaryOperator normal(double mean, double sd, double min, double max) {
    return Double.isInfinite(min) && Double.isInfinite(max)
        ? z -> mean + sd * z
        : of(TruncatedNormalDistribution.of(mean, sd, min, max));
  }

  private static DoubleUnaryOperator twoPiece(
      Range range, double median, double lower, double upper) {
    double centre = range.toLine(median);
    double below = (centre - range.toLine(lower)) / Normal.critical(0.95);
    double above = (range.toLine(upper) - centre) / Normal.critical(0.95);
    return z -> z == 0 ? median : range.fromLine(centre + z * (z < 0 ? below : above));
  }

  private static double expit(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
