package org.qbanodes.model.regression;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.qbanodes.common.input.Keyed;

/**
 * A χ² test that several coefficients are all 0, or are constant.
 *
 * @param covariate whose levels are tested; empty for a test of the whole model
 * @param statistic NaN if the variance is singular
 */
public record ModelTest(Kind kind, String covariate, double statistic, int degreesOfFreedom) {
  /** The first two need the model-based variance. */
  public enum Kind implements Keyed.ByName {
    LIKELIHOOD_RATIO,
    SCORE,
    WALD,
    WALD_COVARIATE,
    /** That the coefficients do not change with time. */
    PROPORTIONAL_HAZARDS
  }

  public double p() {
    return Double.isNaN(statistic)
        ? Double.NaN
        : ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic);
  }
}
