package org.qbanodes.benchmarks.screening;

import java.util.List;
import java.util.SplittableRandom;
import org.qbanodes.data.cohort.Dataset;

/**
 * People of whom half take a drug that doubles the hazard of a silent event. They are tested for
 * six years.
 *
 * @param hazard the cumulative hazard of the untreated
 */
record ScreenedCohort(
    String name,
    int people,
    Schedule schedule,
    Hazard hazard,
    double sensitivity,
    double specificity) {
  static final double RATIO = 2;
  private static final int YEARS = 6;
  private static final double MISSED = 0.2;

  enum Schedule {
    /** At the end of each year, unless the visit is missed. */
    YEARLY,
    /** The same, but the first positive test is the last. */
    UNTIL_POSITIVE,
    /** At any time within each year, unless the visit is missed. */
    SCATTERED,
    /** At the end of one of the years. */
    ONCE_YEARLY,
    /** Once, at any time. */
    ONCE
  }

  /** Each gives a cumulative hazard of 0.25 at three years, but for the rare one. */
  enum Hazard {
    CONSTANT,
    RISING,
    FALLING,
    RARE,
    /** None in the first, third and fifth year. */
    WITH_GAPS;

    double upTo(double time) {
      return switch (this) {
        case CONSTANT -> 0.25 * time / 3;
        case RISING -> 0.25 * time * time / 9;
        case FALLING -> 0.25 * Math.sqrt(time / 3);
        case RARE -> 0.025 * time / 3;
        case WITH_GAPS -> 0.25 * (Math.floor(time / 2) + Math.max(0, time % 2 - 1));
      };
    }
  }

  /** The cumulative incidence of the untreated. */
  double incidence(double time) {
    return -Math.expm1(-hazard.upTo(time));
  }

  Dataset draw(SplittableRandom random) {
    Dataset.Builder rows = Dataset.builder(List.of("id", "time", "result", "drug"));
    boolean once = schedule == Schedule.ONCE || schedule == Schedule.ONCE_YEARLY;
    boolean scattered = schedule == Schedule.ONCE || schedule == Schedule.SCATTERED;
    for (int person = 0; person < people; person++) {
      int drug = person % 2;
      double threshold = random.nextExponential() / Math.pow(RATIO, drug);
      int only = 1 + random.nextInt(YEARS);
      for (int year = 1; year <= YEARS; year++) {
        if (once ? year != only : random.nextDouble() < MISSED) {
          continue;
        }
        double time = scattered ? year - random.nextDouble() : year;
        boolean positive =
            random.nextDouble() < (hazard.upTo(time) > threshold ? sensitivity : 1 - specificity);
        rows.number(0, person).number(1, time).flag(2, positive).number(3, drug);
        if (positive && schedule == Schedule.UNTIL_POSITIVE) {
          break;
        }
      }
    }
    return rows.build();
  }
}
