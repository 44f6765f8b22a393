package org.qbanodes.bias.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.analysis.tables.StudyResult;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.table.Stratum;
import org.qbanodes.model.estimate.Estimator;

/** A true table, biased forward here and corrected by the engine, must come back. */
@PropertyDefaults(tries = 40)
class RoundTripTest {
  private static double[] table(Random random, int strata) {
    double[] cells = new double[4 * strata];
    Arrays.setAll(
        cells, i -> i % 4 < 2 ? random.nextDouble(5, 300) : random.nextDouble(2000, 9000));
    return cells;
  }

  private static StudyResult correct(Design design, double[] observed, String... steps) {
    String data =
        switch (design) {
          case COHORT -> Plans.cohort(observed);
          case CASE_CONTROL -> Plans.caseControl(observed);
          case PERSON_TIME -> Plans.personTime(observed);
        };
    return Plans.run(data + Plans.steps(steps)).result();
  }

  private static void assertReturns(
      double[] truth, Design design, double[] observed, String step, Object... values) {
    int cell = 0;
    for (Stratum stratum :
        correct(design, observed, step.formatted(values)).corrected().orElseThrow().strata()) {
      for (int i = 0; i < 4; i++) {
        assertThat(stratum.cell(i)).as(step).isCloseTo(truth[cell++], withinPercentage(1e-7));
      }
    }
    assertThat(cell).isEqualTo(truth.length);
  }

  private static double[] copySelected(double[] cells, double... probabilities) {
    double[] selected = new double[cells.length];
    Arrays.setAll(selected, i -> cells[i] * probabilities[i % 4]);
    return selected;
  }

  /** Misreads one pair; returns its PPV and NPV. */
  private static double[] misread(
      double[] truth, double[] seen, int yes, int no, double se, double sp) {
    seen[yes] = se * truth[yes] + (1 - sp) * truth[no];
    seen[no] = (1 - se) * truth[yes] + sp * truth[no];
    return new double[] {se * truth[yes] / seen[yes], sp * truth[no] / seen[no]};
  }

  @Property(seed = "1")
  void exposure(@ForAll Design design, @ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = table(random, 1);
    double[] p = random.doubles(4, 0.6, 1).toArray();
    double[] seen = new double[4];
    double[] ofCases = misread(truth, seen, 0, 1, p[0], p[2]);
    double[] ofRest = misread(truth, seen, 2, 3, p[1], p[3]);
    String step = "exposure-misclassification, ";
    String se = "sensitivityCases: %s, sensitivityNoncases: %s";
    String ppv = "ppvCases: %s, ppvNoncases: %s, ";
    assertReturns(
        truth,
        design,
        seen,
        step + se + ", specificityCases: %s, specificityNoncases: %s",
        p[0],
        p[1],
        p[2],
        p[3]);
    assertReturns(
        truth,
        design,
        seen,
        step + ppv + "npvCases: %s, npvNoncases: %s",
        ofCases[0],
        ofRest[0],
        ofCases[1],
        ofRest[1]);
    assertReturns(truth, design, seen, step + ppv + se, ofCases[0], ofRest[0], p[0], p[1]);
  }

  @Property(seed = "2")
  void outcome(@ForAll Design design, @ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = table(random, 1);
    double[] p = random.doubles(4, 0.6, 1).toArray();
    double[] seen = new double[4];
    double[] exposed = misread(truth, seen, 0, 2, p[0], p[2]);
    double[] unexposed = misread(truth, seen, 1, 3, p[1], p[3]);
    String step =
        "outcome-misclassification, "
            + (design == Design.CASE_CONTROL ? "controlSampling: 0.1, " : "");
    double share = design == Design.CASE_CONTROL ? 0.1 : 1;
    seen = copySelected(seen, 1, 1, share, share);
    String se = "sensitivityExposed: %s, sensitivityUnexposed: %s";
    String ppv = "ppvExposed: %s, ppvUnexposed: %s, ";
    if (design == Design.PERSON_TIME) {
      System.arraycopy(truth, 2, seen, 2, 2);
      assertReturns(
          truth,
          design,
          seen,
          step + se + ", falsePositiveRateExposed: %s, falsePositiveRateUnexposed: %s",
          p[0],
          p[1],
          1 - p[2],
          1 - p[3]);
    } else {
      assertReturns(
          truth,
          design,
          seen,
          step + se + ", specificityExposed: %s, specificityUnexposed: %s",
          p[0],
          p[1],
          p[2],
          p[3]);
      assertReturns(
          truth,
          design,
          seen,
          step + ppv + "npvExposed: %s, npvUnexposed: %s",
          exposed[0],
          unexposed[0],
          exposed[1],
          unexposed[1]);
    }
    assertReturns(truth, design, seen, step + ppv + se, exposed[0], unexposed[0], p[0], p[1]);
  }

  @Property(seed = "3")
  void measuredCovariate(@ForAll Design design, @ForAll long seed, @ForAll boolean firstIsPresent) {
    Random random = new Random(seed);
    double[] truth = table(random, 2);
    double[] p = random.doubles(4, 0.6, 1).toArray();
    double[] seen = new double[8];
    for (int cell = 0; cell < 4; cell++) {
      misread(
          truth,
          seen,
          cell + (firstIsPresent ? 0 : 4),
          cell + (firstIsPresent ? 4 : 0),
          p[cell / 2],
          p[2 + cell / 2]);
    }
    assertReturns(
        truth,
        design,
        seen,
        "confounder-misclassification, sensitivityCases: %s, sensitivityNoncases: %s, specificityCases: %s, specificityNoncases: %s"
            + (firstIsPresent ? "" : ", present: s2"),
        p[0],
        p[1],
        p[2],
        p[3]);
  }

  @Property(seed = "4")
  void dependentErrors(@ForAll boolean sampled, @ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = table(random, 3);
    double[][] matrix = new double[4][4];
    double[] seen = new double[truth.length];
    for (int column = 0; column < 4; column++) {
      double[] weights = random.doubles(4, 0, 0.2).toArray();
      weights[column] = 1;
      for (int row = 0; row < 4; row++) {
        matrix[row][column] = weights[row] / Arrays.stream(weights).sum();
        for (int at = 0; at < seen.length; at += 4) {
          seen[at + row] +=
              matrix[row][column] * truth[at + column] * (sampled && row >= 2 ? 0.1 : 1);
        }
      }
    }
    assertReturns(
        truth,
        sampled ? Design.CASE_CONTROL : Design.COHORT,
        seen,
        "dependent-misclassification, matrix: %s" + (sampled ? ", controlSampling: 0.1" : ""),
        Arrays.deepToString(matrix));
  }

  @Property(seed = "5")
  void selection(@ForAll Design design, @ForAll long seed) {
    Random random = new Random(seed);
    double[] t = table(random, 1);
    double[] p = random.doubles(4, 0.1, 0.9).toArray();
    double[] s = copySelected(t, p);
    double[] u = copySelected(t, 1 - p[0], 1 - p[1], 1 - p[2], 1 - p[3]);
    String rest = design == Design.PERSON_TIME ? "Time" : "Noncases";
    String cases = "selection, exposedCases: " + p[0] + ", unexposedCases: " + p[1];
    assertReturns(
        t, design, s, cases + ", exposed" + rest + ": %s, unexposed" + rest + ": %s", p[2], p[3]);
    assertReturns(
        t,
        design,
        s,
        "selection, unselectedExposedCases: %s, unselectedUnexposedCases: %s, unselectedExposed"
            + rest
            + ": %s, unselectedUnexposed"
            + rest
            + ": %s",
        u[0],
        u[1],
        u[2],
        u[3]);
    if (design != Design.COHORT) {
      return;
    }
    double exposed = (s[0] + s[2]) / (t[0] + t[2]);
    double unexposed = (s[1] + s[3]) / (t[1] + t[3]);
    String population = ", population: " + Arrays.stream(t).sum();
    double risk1 = u[0] / (u[0] + u[2]);
    double risk0 = u[1] / (u[1] + u[3]);
    assertReturns(t, design, s, cases + ", exposed: %s, unexposed: %s", exposed, unexposed);
    assertReturns(t, design, s, cases + population + ", exposed: %s", exposed);
    assertReturns(t, design, s, cases + population + ", unexposed: %s", unexposed);
    String lost = "selection" + population + ", unselectedUnexposedRisk: " + risk0;
    assertReturns(
        t,
        design,
        s,
        lost + ", unselectedExposureOdds: %s, unselectedRiskRatio: %s",
        (u[0] + u[2]) / (u[1] + u[3]),
        risk1 / risk0);
    assertReturns(
        t,
        design,
        s,
        lost + ", unselectedExposureOddsCases: %s, unselectedExposureOddsNoncases: %s",
        u[0] / u[1],
        u[2] / u[3]);
    assertReturns(
        t,
        design,
        s,
        "selection"
            + population
            + ", unexposed: %s, selectedRiskRatioExposed: %s, selectedRiskRatioUnexposed: %s",
        unexposed,
        s[0] / (s[0] + s[2]) / risk1,
        s[1] / (s[1] + s[3]) / risk0);
  }

  @Property(seed = "6")
  void aSelectionFactorDividesThePooledRatioAndItsLimits(@ForAll Design design, @ForAll long seed) {
    Random random = new Random(seed);
    double factor = random.nextDouble(0.5, 3);
    StudyResult result = correct(design, table(random, 3), "selection, factor: " + factor);
    double[] observed = Plans.limits(result.observed().estimate(result.study().headline()));
    double[] corrected = Plans.limits(result.headline());
    for (int i = 0; i < 3; i++) {
      assertThat(corrected[i] * factor).isCloseTo(observed[i], withinPercentage(1e-5));
    }
  }

  @Property(seed = "7")
  void confounding(@ForAll Design design, @ForAll long seed, @ForAll boolean threeLevels) {
    Random random = new Random(seed);
    int levels = threeLevels ? 3 : 2;
    for (Measure measure : design.measures()) {
      double[] truth = table(random, levels);
      double[] seen = new double[4];
      double[][] size = new double[2][levels];
      for (int cell = 0; cell < truth.length; cell++) {
        seen[cell % 4] += truth[cell];
        boolean counts = cell % 4 >= 2 || measure == Measure.RR || measure == Measure.RD;
        size[cell % 2][cell / 4] += counts ? truth[cell] : 0;
      }
      double[][] k = new double[2][levels];
      double[][] p = new double[2][levels];
      for (int cell = 0; cell < 2 * levels; cell++) {
        int arm = cell % 2;
        double own = truth[4 * (cell / 2) + arm] / size[arm][cell / 2];
        double reference = truth[4 * (levels - 1) + arm] / size[arm][levels - 1];
        k[arm][cell / 2] = measure.isRatio() ? own / reference : own - reference;
        p[arm][cell / 2] = size[arm][cell / 2] / Arrays.stream(size[arm]).sum();
      }
      String step = "confounding, measure: " + measure;
      if (threeLevels) {
        String level =
            ", levelNEffectExposed: %s, levelNEffectUnexposed: %s, levelNPrevalenceExposed: %s, levelNPrevalenceUnexposed: %s";
        assertReturns(
            truth,
            design,
            seen,
            step + level.replace('N', '1') + level.replace('N', '2'),
            k[0][0],
            k[1][0],
            p[0][0],
            p[1][0],
            k[0][1],
            k[1][1],
            p[0][1],
            p[1][1]);
        continue;
      }
      step += ", effectExposed: " + k[0][0] + ", effectUnexposed: " + k[1][0];
      double odds1 = p[0][0] / p[0][1];
      double odds0 = p[1][0] / p[1][1];
      assertReturns(
          truth,
          design,
          seen,
          step + ", prevalenceOddsExposed: %s, prevalenceOddsUnexposed: %s",
          odds1,
          odds0);
      step += ", prevalenceUnexposed: " + p[1][0];
      assertReturns(truth, design, seen, step + ", prevalenceExposed: %s", p[0][0]);
      assertReturns(truth, design, seen, step + ", prevalenceRatio: %s", p[0][0] / p[1][0]);
      assertReturns(truth, design, seen, step + ", prevalenceOddsRatio: %s", odds1 / odds0);
    }
  }

  @Property(seed = "8")
  void parametersByStratum(@ForAll Design design, @ForAll long seed) {
    Random random = new Random(seed);
    double[] truth = table(random, 2);
    double[] se = random.doubles(2, 0.6, 1).toArray();
    double[] seen = new double[8];
    for (int cell = 0; cell < 8; cell += 2) {
      misread(truth, seen, cell, cell + 1, se[cell / 4], 0.9);
    }
    assertReturns(
        truth,
        design,
        seen,
        "exposure-misclassification, specificity: 0.9, sensitivity: {byStratum: {s2: %s, s1: %s}}",
        se[1],
        se[0]);
  }

  @Property(seed = "9", tries = 15)
  void neutralParametersChangeNoEstimateAndNoInterval(@ForAll Design design, @ForAll long seed) {
    String rest = design == Design.PERSON_TIME ? "Time" : "Noncases";
    StudyResult result =
        correct(
            design,
            table(new Random(seed), 2),
            "exposure-misclassification, sensitivity: 1, specificity: 1",
            "outcome-misclassification, sensitivity: 1, ppv: 1"
                + (design == Design.CASE_CONTROL ? ", controlSampling: 1" : ""),
            "confounder-misclassification, ppv: 1, npv: 1",
            "selection, exposedCases: 0.3, unexposedCases: 0.3, exposed"
                + rest
                + ": 0.3, unexposed"
                + rest
                + ": 0.3",
            "selection, factor: 1",
            "confounding, effect: 1, prevalence: 0.4");
    for (Estimator estimator : Estimator.all(design)) {
      double[] observed = Plans.limits(result.observed().estimate(estimator));
      for (int step = 1; step < result.stages().size(); step++) {
        assertThat(Plans.limits(result.stages().get(step).estimate(estimator)))
            .as("%s after step %d", estimator, step)
            .containsExactly(observed, within(1e-7 * (1 + Math.abs(observed[2]))));
      }
    }
  }
}
