package org.qbanodes.analysis.sampling;

import java.util.Random;
import org.qbanodes.data.cohort.FollowUp;
import org.qbanodes.data.cohort.Rows;

/**
 * A cohort with delayed entry and a rising hazard, in which the exposure x has a hazard ratio of 2.
 * Sex and age confound it, and a surrogate is right about it for 85% of people.
 */
final class SimulatedCohort {
  static final FollowUp FOLLOW_UP = new FollowUp("t", "entry", null);
  static final double LOG_RATIO = Math.log(2);

  private SimulatedCohort() {}

  static Rows of(int size, long seed) {
    Random random = new Random(seed * 1_000_003);
    Rows rows = new Rows(size);
    rows.with("sex", row -> random.nextInt(2))
        .with("age", row -> 40 + random.nextInt(30))
        .with(
            "x",
            row ->
                random.nextDouble()
                        < 0.1
                            + 0.25 * rows.number("sex", row)
                            + (rows.number("age", row) - 40) / 100
                    ? 1
                    : 0)
        .with(
            "surrogate",
            row -> random.nextDouble() < 0.85 ? rows.number("x", row) : 1 - rows.number("x", row))
        .with("entry", row -> random.nextDouble() * (1 + rows.number("x", row)));
    double[] onsets = new double[size];
    rows.with(
        "t",
        row -> {
          double risk =
              0.003
                  * Math.exp(
                      LOG_RATIO * rows.number("x", row)
                          + 0.8 * rows.number("sex", row)
                          + 0.04 * (rows.number("age", row) - 55));
          // The cumulative hazard is risk · t², counted from entry.
          double entry = rows.number("entry", row);
          onsets[row] = Math.sqrt(entry * entry - Math.log(random.nextDouble()) / risk);
          return Math.min(onsets[row], entry + 1 + 4 * random.nextDouble());
        });
    return rows.with("y", row -> onsets[row] == rows.number("t", row) ? 1 : 0);
  }
}
