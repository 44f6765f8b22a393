package org.qbanodes.analysis.competing;

import org.qbanodes.analysis.eventtimes.Accuracies;

/** One value of the recorded cause's sensitivity and specificity. */
record CauseAccuracy(double sensitivity, double specificity) {
  static final CauseAccuracy PERFECT = new CauseAccuracy(1, 1);

  static final Accuracies OF_CAUSE = new Accuracies("the recorded cause");

  /**
   * @param values in the order of {@link CompetingSettings#accuracy}
   */
  static CauseAccuracy of(double[] values) {
    OF_CAUSE.requireBetterThanChance(values[0], values[1]);
    return new CauseAccuracy(values[0], values[1]);
  }

  /** How much an event that was recorded as one cause counts toward a true cause. */
  double weight(Cause recorded, Cause truth) {
    double x = recorded == Cause.OF_INTEREST ? 1 : 0;
    double ofInterest = (x - (1 - specificity)) / (sensitivity + specificity - 1);
    return truth == Cause.OF_INTEREST ? ofInterest : 1 - ofInterest;
  }

  /** The corrected number of events of a cause. */
  double count(Counts counts, Cause truth) {
    return weight(Cause.OF_INTEREST, truth) * counts.ofInterest()
        + weight(Cause.OTHER, truth) * counts.others();
  }

  /** Refuses values that leave a cause without events. */
  CauseAccuracy allowedBy(Counts counts) {
    long events = counts.ofInterest() + counts.others();
    Accuracies.requireAbove(
        "specificity",
        specificity,
        counts.others(),
        events,
        "no events of the cause of interest are left");
    Accuracies.requireAbove(
        "sensitivity",
        sensitivity,
        counts.ofInterest(),
        events,
        "no events of other causes are left");
    return this;
  }
}
