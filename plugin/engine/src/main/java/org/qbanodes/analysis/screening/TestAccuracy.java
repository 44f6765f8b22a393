package org.qbanodes.analysis.screening;

import org.qbanodes.analysis.eventtimes.Accuracies;
import org.qbanodes.data.cohort.NoEstimateException;

/** One value of a test's sensitivity and specificity. */
record TestAccuracy(double sensitivity, double specificity) {
  static final Accuracies OF_THE_TEST = new Accuracies("the test");

  /** Of the uncorrected analysis, in which the tests after a first positive one are ignored. */
  static final TestAccuracy PERFECT = new TestAccuracy(1, 1);

  /**
   * Refuses values that cannot have given these tests.
   *
   * @param values the sensitivity and the specificity
   */
  static TestAccuracy of(double[] values, Counts counts) {
    OF_THE_TEST.requireBetterThanChance(values[0], values[1]);
    int positives = counts.positiveTests();
    Accuracies.requireAbove(
        "specificity",
        values[1],
        counts.tests() - positives,
        counts.tests(),
        "false positives account for all the positive tests, and no event is left");
    Accuracies.requireAbove(
        "sensitivity",
        values[0],
        positives,
        counts.tests(),
        "fewer tests would be positive than are, even if everyone had had the event (are the results coded in reverse?)");
    TestAccuracy accuracy = new TestAccuracy(values[0], values[1]);
    if (accuracy.isPerfect() && counts.negativeRetests() > 0) {
      throw new NoEstimateException(
          ("With a sensitivity and a specificity of 1, no negative test can follow a positive one,"
                  + " but these data have %s. Lower either value. The uncorrected results, which"
                  + " come with every correction, ignore the tests after a first positive one.")
              .formatted(counts.negativeRetests()));
    }
    return accuracy;
  }

  boolean isPerfect() {
    return sensitivity == 1 && specificity == 1;
  }

  /** Youden's index. */
  double youden() {
    return sensitivity + specificity - 1;
  }

  /** The share of positive tests among people with this cumulative incidence. */
  double positiveShare(double incidence) {
    return 1 - specificity + youden() * incidence;
  }

  /** The reverse, which may lie outside 0 to 1. */
  double incidence(double positiveShare) {
    return (positiveShare - (1 - specificity)) / youden();
  }
}
