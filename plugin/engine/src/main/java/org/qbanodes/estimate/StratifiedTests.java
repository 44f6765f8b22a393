package org.qbanodes.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;
import org.qbanodes.table.StratifiedTable;

/**
 * Tests of association and homogeneity for observed counts. A stratum with an empty margin or a
 * single subject carries no information: it is left out, also from the degrees of freedom.
 */
public final class StratifiedTests {
  private StratifiedTests() {}

  /**
   * The Mantel–Haenszel test, without and then with the continuity correction; then homogeneity.
   */
  public static List<TestResult> of(StratifiedTable table) {
    Design design = table.design();
    double[] cells = table.cells();
    List<TestResult> tests = new ArrayList<>(association(design, cells));
    if (cells.length > 4) {
      for (Measure measure : design.measures()) {
        tests.addAll(measure == Measure.OR ? breslowDay(cells) : List.of(wald(measure, cells)));
      }
    }
    return tests;
  }

  static boolean informative(Design design, double[] cells, int at) {
    double a = cells[at];
    double b = cells[at + 1];
    double c = cells[at + 2];
    double d = cells[at + 3];
    return design == Design.PERSON_TIME
        ? a + b > 0 && c > 0 && d > 0
        : a + b > 0 && c + d > 0 && a + c > 0 && b + d > 0 && a + b + c + d > 1;
  }

  private static List<TestResult> association(Design design, double[] cells) {
    double excess = 0;
    double variance = 0;
    int used = 0;
    for (int at = 0; at < cells.length; at += 4) {
      if (informative(design, cells, at)) {
        double a = cells[at];
        double b = cells[at + 1];
        double c = cells[at + 2];
        double d = cells[at + 3];
        boolean rates = design == Design.PERSON_TIME;
        double n = rates ? c + d : a + b + c + d;
        excess += (a * d - b * c) / n;
        variance += (a + b) / (n * n) * (rates ? c * d : (a + c) * (b + d) * (c + d) / (n - 1));
        used++;
      }
    }
    String plain = "mantel-haenszel";
    String corrected = "mantel-haenszel-continuity";
    if (used == 0) {
      String note = "No stratum carries information: each has an empty row or column.";
      return List.of(
          TestResult.undefined(plain, "", 0, note), TestResult.undefined(corrected, "", 0, note));
    }
    double shrunk = Math.abs(excess) >= 0.5 - 1e-12 ? Math.abs(excess) - 0.5 : excess;
    return List.of(
        TestResult.association(plain, excess * excess / variance, used),
        TestResult.association(corrected, shrunk * shrunk / variance, used));
  }

  private static List<TestResult> breslowDay(double[] cells) {
    double common = new Estimator(Pooling.MANTEL_HAENSZEL, Measure.OR).estimate(cells);
    double statistic = common > 0 && Double.isFinite(common) ? 0 : Double.NaN;
    double excess = 0;
    double variance = 0;
    int used = 0;
    for (int at = 0; at < cells.length; at += 4) {
      if (informative(Design.COHORT, cells, at)) {
        double a = cells[at];
        double b = cells[at + 1];
        double c = cells[at + 2];
        double d = cells[at + 3];
        // The fitted table is (a−e, b+e, c+e, d−e); e solves (a−e)(d−e) = OR·(b+e)(c+e).
        double linear = a + d + common * (b + c);
        double constant = a * d - common * b * c;
        double e =
            2 * constant / (linear + Math.sqrt(linear * linear - 4 * (1 - common) * constant));
        double own = 1 / (1 / (a - e) + 1 / (b + e) + 1 / (c + e) + 1 / (d - e));
        statistic += e * e / own;
        excess += e;
        variance += own;
        used++;
      }
    }
    double tarone = Math.max(0, statistic - excess * excess / variance);
    return List.of(
        TestResult.homogeneity("breslow-day", "OR", statistic, used),
        TestResult.homogeneity("tarone", "OR", tarone, used));
  }

  /** Σ(θ − pooled θ)² / variance, over the strata in which θ has a variance. */
  private static TestResult wald(Measure measure, double[] cells) {
    Estimator estimator = new Estimator(Pooling.MANTEL_HAENSZEL, measure);
    List<double[]> used = new ArrayList<>();
    for (int at = 0; at < cells.length; at += 4) {
      double[] stratum = Arrays.copyOfRange(cells, at, at + 4);
      double variance = estimator.variance(stratum);
      if (variance > 0 && Double.isFinite(variance)) {
        used.add(stratum);
      }
    }
    // Centred on the strata that take part, or a stratum left out would pass for heterogeneity.
    double[] taking = used.stream().flatMapToDouble(Arrays::stream).toArray();
    double pooled = used.isEmpty() ? Double.NaN : measure.toScale(estimator.estimate(taking));
    double statistic = 0;
    for (double[] stratum : used) {
      double distance = measure.toScale(estimator.estimate(stratum)) - pooled;
      statistic += distance * distance / estimator.variance(stratum);
    }
    return TestResult.homogeneity("wald-homogeneity", measure.key(), statistic, used.size());
  }

  /**
   * Miettinen's test-based interval: estimate^(1 ± z/χ), or estimate·(1 ± z/χ) for a difference.
   */
  public static Estimate testBased(
      Measure measure, double pooled, TestResult association, double z) {
    double centre = measure.toScale(pooled);
    Estimate estimate =
        Estimate.wald(measure, pooled, centre * centre / association.statistic(), z);
    return estimate.hasInterval()
        ? estimate
        : estimate.noting("No interval: the estimate is at the null, 0, infinite or missing.");
  }
}
