package org.qbanodes.model.imputation;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.TDistribution;
import org.qbanodes.common.number.Normal;

/**
 * One quantity, pooled over m imputations (Rubin 1987). Its variance is T = W + (1 + 1/m)·B, and it
 * is referred to Student's t with (m − 1)/λ² degrees of freedom, where λ = (1 + 1/m)·B/T.
 *
 * @param value the mean of the estimates, on the scale on which their errors are normal
 * @param within W, the mean of their variances
 * @param between B, the variance of the estimates
 */
public record RubinsRules(double value, double within, double between, int imputations) {
  /** Beyond so many degrees of freedom, t is the normal distribution to seven digits. */
  private static final double NORMAL_DF = 1e7;

  /** Pools one result of each imputation. A NaN in any of them gives NaN. */
  public static <T> RubinsRules of(
      List<T> results, ToDoubleFunction<T> estimate, ToDoubleFunction<T> standardError) {
    double[] values = results.stream().mapToDouble(estimate).toArray();
    int m = values.length;
    double mean = Arrays.stream(values).sum() / m;
    return new RubinsRules(
        mean,
        results.stream().mapToDouble(standardError).map(se -> se * se).sum() / m,
        Arrays.stream(values).map(x -> (x - mean) * (x - mean)).sum() / (m - 1),
        m);
  }

  public double variance() {
    return within + (1 + 1.0 / imputations) * between;
  }

  /** λ, the share of the variance that is due to imputation. */
  public double share() {
    return between == 0 ? 0 : 1 - within / variance();
  }

  public double degreesOfFreedom() {
    return (imputations - 1) / (share() * share());
  }

  /** The standard deviation of the pooled value from one seed to another. */
  public double monteCarloError() {
    return Math.sqrt(between / imputations);
  }

  /** √T times t ÷ z, so that a normal interval at this level is Rubin's interval. */
  public double widenedError(double level) {
    double df = degreesOfFreedom();
    return Math.sqrt(variance())
        * (df < NORMAL_DF
            ? TDistribution.of(df).inverseSurvivalProbability((1 - level) / 2)
                / Normal.critical(level)
            : 1);
  }
}
