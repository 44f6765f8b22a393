package org.qbanodes.estimate;

import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.qbanodes.common.Normal;

/**
 * A hypothesis test. What a test does not have is NaN.
 *
 * @param measure what a homogeneity test is about; otherwise empty
 * @param oneSidedP in the direction that was observed
 * @param strata how many strata it used
 */
public record TestResult(
    String test,
    String measure,
    double statistic,
    double degreesOfFreedom,
    double p,
    double oneSidedP,
    int strata,
    String note) {

  /** A test of association by χ² with one degree of freedom. */
  public static TestResult association(String test, double statistic, int strata) {
    double oneSided = Normal.cdf(-Math.sqrt(statistic));
    return new TestResult(test, "", statistic, 1, 2 * oneSided, oneSided, strata, "");
  }

  static TestResult homogeneity(String test, String measure, double statistic, int strata) {
    if (strata < 2 || !Double.isFinite(statistic)) {
      return undefined(
          test,
          measure,
          strata,
          strata < 2
              ? "It needs two strata that carry information."
              : "It needs a pooled estimate that is neither 0 nor infinite.");
    }
    double p = ChiSquaredDistribution.of(strata - 1).survivalProbability(statistic);
    return new TestResult(test, measure, statistic, strata - 1, p, Double.NaN, strata, "");
  }

  static TestResult undefined(String test, String measure, int strata, String note) {
    return new TestResult(
        test, measure, Double.NaN, Double.NaN, Double.NaN, Double.NaN, strata, note);
  }
}
