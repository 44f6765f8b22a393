package org.qbanodes.bias.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.qbanodes.common.number.Normal;

/** Quantile functions of a normal score, which keeps both tails accurate. */
final class Quantiles {
  private Quantiles() {}

  static DoubleUnaryOperator of(ContinuousDistribution distribution) {
    return z ->
        z <= 0
            ? distribution.inverseCumulativeProbability(Normal.cdf(z))
            : distribution.inverseSurvivalProbability(Normal.cdf(-z));
  }

  static DoubleUnaryOperator normal(double mean, double sd, double min, double max) {
    return Double.isInfinite(min) && Double.isInfinite(max)
        ? z -> mean + sd * z
        : of(TruncatedNormalDistribution.of(mean, sd, min, max));
  }
}
