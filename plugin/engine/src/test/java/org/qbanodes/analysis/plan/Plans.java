package org.qbanodes.analysis.plan;

import org.qbanodes.common.result.Progress;
import org.qbanodes.model.estimate.Estimate;

/** Short ways to write and run plans in tests. */
public final class Plans {
  public static final String WTC = cohort(476, 450, 9286, 15536);
  public static final String RESINS = counts("case-control", "Noncases", 45, 94, 257, 945);

  private Plans() {}

  public static String cohort(double... cells) {
    return counts("cohort", "Noncases", cells);
  }

  public static String caseControl(double... cells) {
    return counts("case-control", "Noncases", cells);
  }

  public static String personTime(double... cells) {
    return counts("person-time", "Time", cells);
  }

  /** Strata are named s1, s2 and so on. */
  private static String counts(String design, String rest, double... cells) {
    StringBuilder plan = new StringBuilder("design: " + design + "\ndata:\n  counts:\n");
    for (int at = 0; at < cells.length; at += 4) {
      plan.append("  - {stratum: s" + (at / 4 + 1) + ", exposedCases: " + cells[at])
          .append(", unexposedCases: " + cells[at + 1] + ", exposed" + rest + ": " + cells[at + 2])
          .append(", unexposed" + rest + ": " + cells[at + 3] + "}\n");
    }
    return plan.toString();
  }

  /** Each step is its bias, a comma, and its keys. */
  public static String steps(String... steps) {
    return "corrections: [{bias: " + String.join("}, {bias: ", steps) + "}]\n";
  }

  public static Plan read(String plan) {
    return PlanReader.read(plan, PlanSources.NONE);
  }

  public static PlanResult run(String plan) {
    return PlanResult.run(read(plan), 0, Progress.NONE);
  }

  public static Estimate headline(String plan) {
    return run(plan).result().headline();
  }

  public static double[] limits(Estimate estimate) {
    return new double[] {estimate.value(), estimate.lower(), estimate.upper()};
  }
}
