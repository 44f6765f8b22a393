package org.qbanodes.model.cox;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.qbanodes.data.cohort.EventTimes;
import org.qbanodes.data.cohort.Groups;

/**
 * Who is compared with whom in a Cox model.
 *
 * @param others the times at which each subject is at risk, apart from the time of its own event
 * @param cases the subjects with an event, by time
 * @param casesAtRisk whether the cases are added to the risk set of their own time
 */
record RiskSets(RiskSetSums others, Groups cases, boolean casesAtRisk) {
  /**
   * @param followed whether a subject is at risk before its own event time
   */
  static RiskSets of(EventTimes times, int subjects, IntPredicate isCase, IntPredicate followed) {
    int[] to = new int[subjects];
    int[] eventTimes = new int[subjects];
    for (int i = 0; i < subjects; i++) {
      eventTimes[i] = isCase.test(i) ? times.last(i) : -1;
      to[i] = followed.test(i) ? times.last(i) - (eventTimes[i] < 0 ? 0 : 1) : -1;
    }
    return new RiskSets(spans(times, to), new Groups(eventTimes, times.count()), true);
  }

  /**
   * The risk sets of Self and Prentice, which hold the subcohort alone. An event at a time when
   * none of it is at risk has nothing to be compared with, and is passed over.
   */
  static RiskSets ofSubcohort(
      EventTimes times, int subjects, IntPredicate isCase, IntPredicate inSubcohort) {
    int[] to = new int[subjects];
    Arrays.setAll(to, i -> inSubcohort.test(i) ? times.last(i) : -1);
    RiskSetSums subcohort = spans(times, to);
    double[] anyone = subcohort.maxAtEachTime(new double[subjects]);
    int[] eventTimes = new int[subjects];
    Arrays.setAll(
        eventTimes, i -> isCase.test(i) && anyone[times.last(i)] == 0 ? times.last(i) : -1);
    return new RiskSets(subcohort, new Groups(eventTimes, times.count()), false);
  }

  private static RiskSetSums spans(EventTimes times, int[] to) {
    int[] from = new int[to.length];
    for (int i = 0; i < from.length; i++) {
      from[i] = times.first(i);
    }
    return new RiskSetSums(times.count(), from, to);
  }
}
