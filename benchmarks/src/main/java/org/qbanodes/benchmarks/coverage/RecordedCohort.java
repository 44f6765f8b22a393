package org.qbanodes.benchmarks.coverage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.qbanodes.data.table.Design;

/**
 * A cohort in which age and frailty raise both the chance of the drug and the hazard, recorded as a
 * database would. A missed case stays under observation, a false positive ends follow-up, and the
 * exposed stop twice as fast unless the drug has no effect.
 *
 * @param ratio the true hazard ratio, or in a design without time the odds ratio, given the
 *     covariates
 * @param rate of events in a year, at the mean age and without frailty or the drug
 * @param falsePositives in a year, or in a design without time their probability
 */
record RecordedCohort(
    Design design,
    Fault fault,
    double ratio,
    double rate,
    double sensitivity,
    double falsePositives) {
  static final List<String> COLUMNS =
      List.of("drug", "event", "time", "frail", "old", "rare", "weight");

  /** Beyond the columns: the true exposure, and whether the recorded outcome is right. */
  static final int TRUE_DRUG = 7;

  static final int RIGHT = 8;

  /** What else is wrong with the records. */
  enum Fault {
    NONE,
    /** Sensitivity 0.8 and specificity 0.9. */
    EXPOSURE,
    /** 90% of the exposed cases are kept, and half of everyone else. */
    SELECTION
  }

  List<double[]> draw(int people, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < people) {
      double[] row = person(random);
      if (fault != Fault.SELECTION || random.nextDouble() < selection(row)) {
        rows.add(row);
      }
    }
    return rows;
  }

  static double selection(double[] row) {
    return row[0] * row[1] == 1 ? 0.9 : 0.5;
  }

  double[] person(SplittableRandom random) {
    double frail = random.nextDouble() < 0.3 ? 1 : 0;
    double rare = random.nextDouble() < 0.01 ? 1 : 0;
    double old = random.nextBoolean() ? 1 : 0;
    double score = 1 / (1 + Math.exp(1.2 - 0.8 * old - 1.3 * frail));
    double drug = random.nextDouble() < score ? 1 : 0;
    double hazard = rate * Math.exp(0.6 * (old - 0.5) + frail + Math.log(ratio) * drug - rare);
    double recorded =
        fault != Fault.EXPOSURE ? drug : random.nextDouble() < (drug == 1 ? 0.8 : 0.1) ? 1 : 0;
    double weight = drug / score + (1 - drug) / (1 - score);
    boolean found = random.nextDouble() < sensitivity;
    if (design != Design.PERSON_TIME) {
      boolean ill = random.nextDouble() < hazard / (1 + hazard);
      boolean event = ill ? found : random.nextDouble() < falsePositives;
      return new double[] {
        recorded, event ? 1 : 0, 0, frail, old, rare, weight, drug, ill == event ? 1 : 0
      };
    }
    double onset = found ? random.nextExponential() / hazard : Double.POSITIVE_INFINITY;
    double flagged = random.nextExponential() / falsePositives;
    double end = Math.min(3, random.nextExponential() / (ratio == 1 ? 0.2 : 0.15 * (1 + drug)));
    double time = Math.min(end, Math.min(onset, flagged));
    return new double[] {
      recorded,
      time < end ? 1 : 0,
      Math.ceil(365 * time) / 365,
      frail,
      old,
      rare,
      weight,
      drug,
      time == flagged ? 0 : 1
    };
  }

  /**
   * Fills in each $name of a step with what a review of every chart of a very large cohort finds.
   */
  String reviewed(String step) {
    SplittableRandom random = new SplittableRandom(0);
    Map<String, double[]> shares = new HashMap<>();
    for (int i = 0; i < 1_000_000 && step.contains("$"); i++) {
      double[] row = person(random);
      String arm = row[0] == 1 ? "Exposed" : "Unexposed";
      if (fault == Fault.EXPOSURE) {
        add(shares, row[0] == 1 ? "ppv" : "npv", 1, row[0] == row[TRUE_DRUG] ? 1 : 0);
      } else if (fault == Fault.SELECTION) {
        add(shares, arm, row[2], selection(row));
      } else if (row[1] == 1) {
        add(shares, "ppv", 1, row[RIGHT]);
        add(shares, arm, 1, row[RIGHT]);
      }
    }
    String filled = step;
    for (Map.Entry<String, double[]> share : shares.entrySet()) {
      filled =
          filled.replace(
              "$" + share.getKey(), String.valueOf(share.getValue()[0] / share.getValue()[1]));
    }
    return filled;
  }

  private static void add(Map<String, double[]> shares, String key, double amount, double share) {
    double[] sums = shares.computeIfAbsent(key, unseen -> new double[2]);
    sums[0] += amount * share;
    sums[1] += amount;
  }
}
