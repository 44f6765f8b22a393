package org.qbanodes.common.number;

import org.apache.commons.statistics.distribution.NormalDistribution;

/** The standard normal distribution. */
public final class Normal {
  private static final NormalDistribution STANDARD = NormalDistribution.of(0, 1);

  private Normal() {}

  public static double cdf(double z) {
    return STANDARD.cumulativeProbability(z);
  }

  public static double quantile(double probability) {
    return STANDARD.inverseCumulativeProbability(probability);
  }

  /** The multiple of the standard error in a two-sided interval: 1.96 for 0.95. */
  public static double critical(double level) {
    return STANDARD.inverseSurvivalProbability((1 - level) / 2);
  }
}
