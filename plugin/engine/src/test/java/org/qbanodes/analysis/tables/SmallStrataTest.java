package org.qbanodes.analysis.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qbanodes.analysis.plan.Plans.steps;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.bias.model.Sparseness;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.estimate.Pooling;
import org.qbanodes.model.study.StudyNotice;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationNotice;

class SmallStrataTest {
  private static final String PSA = "psa: {seed: 1, iterations: 2000}\n";
  private static final String CONFOUNDER =
      steps(
          "confounding, effect: 'uniform(1.5, 2.5)', prevalenceExposed: 0.5, prevalenceUnexposed: 0.3");
  private static final String SELECTION =
      steps(
          "selection, exposedCases: 0.9, unexposedCases: 0.2, exposedNoncases: 0.5, unexposedNoncases: 0.5");

  /** Strata of this size, whose people fall into the cells with these shares. */
  private static double[] sample(int strata, int size, double a, double b, double c) {
    Random random = new Random(1);
    double[] cells = new double[4 * strata];
    for (int person = 0; person < strata * size; person++) {
      double u = random.nextDouble();
      cells[4 * (person / size) + (u < a ? 0 : u < a + b ? 1 : u < a + b + c ? 2 : 3)]++;
    }
    return cells;
  }

  private static double[] repeat(int times, double... stratum) {
    return IntStream.range(0, 4 * times).mapToDouble(i -> stratum[i % 4]).toArray();
  }

  private static double[] join(double[] first, double... rest) {
    return DoubleStream.concat(Arrays.stream(first), Arrays.stream(rest)).toArray();
  }

  private static Sparseness chosen(String plan) {
    return Plans.read(plan).study().model().sparseness();
  }

  private static void assertAlike(Estimate actual, Estimate expected, double percent) {
    for (int i = 0; i < 3; i++) {
      assertThat(Plans.limits(actual)[i])
          .isCloseTo(Plans.limits(expected)[i], withinPercentage(percent));
    }
  }

  @Test
  void strongSelectionInStrataOf32DividesTheOddsRatioByItsFactor() {
    String data = Plans.caseControl(sample(200, 32, 0.42, 0.08, 0.17));
    PlanResult result = Plans.run(data + "sparseStrata: false\n" + SELECTION);
    assertThat(result.result().headline().value())
        .isCloseTo(Plans.headline(data).value() / 4.5, within(1e-9));
    assertThat(result.result().notes()).anyMatch(note -> note.contains("chosen automatically"));
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void largeStrataKeepTheUsualSumsHoweverTheyDiffer() {
    double[] cells = join(repeat(3, 9e4, 1e4, 2e4, 8e4), repeat(3, 1e4, 4e4, 5e4, 9e4));
    assertThat(chosen(Plans.caseControl(cells) + SELECTION)).isEqualTo(Sparseness.NONE);
    assertThat(chosen(Plans.caseControl(cells) + SELECTION + "sparseStrata: true"))
        .isEqualTo(Sparseness.SPARSE_SUMS);
  }

  @Test
  void aCellMayBeAsNegativeAsChanceExplainsAndNoMore() {
    String step = steps("outcome-misclassification, sensitivity: 1, specificity: 0.98");
    // None of 20 is a false positive in two studies of three; none of 1,000 in one of 600 million.
    assertThat(Plans.headline(Plans.cohort(0, 10, 20, 30, 400, 200, 1600, 2800) + step).value())
        .isCloseTo((-0.4 * 40 / 60 + 360 * 0.6) / (9.2 * 20 / 60 + 140 * 0.4), within(1e-9));
    assertThatThrownBy(
            () -> Plans.run(Plans.cohort(0, 100, 1000, 900, 400, 200, 1600, 2800) + step))
        .hasMessageContainingAll("'s1'", "specificity must be at least 1");
  }

  @Test
  void oneChoiceServesEveryScenario() {
    ScenarioGrid grid =
        Plans.run(
                Plans.cohort(0, 30, 100, 270, 4000, 2000, 6000, 8000)
                    + steps(
                        "outcome-misclassification, sensitivity: 1, specificity: [1, 0.99, 0.85, 0.7]"))
            .result()
            .scenarios();
    assertThat(IntStream.range(0, 4).mapToObj(grid::isPossible))
        .containsExactly(true, true, false, false);
    assertThat(grid.problem(2)).contains("'s1'");
    assertThat(grid.problem(3)).contains("summed over the strata");
  }

  @Test
  void drawsThatAreNegativeByChanceAreKept() {
    String step =
        steps("outcome-misclassification, sensitivity: 0.9, specificity: 'uniform(0.975, 0.985)'");
    PlanResult result = Plans.run(Plans.cohort(repeat(20, 8, 8, 92, 192)) + step + PSA);
    assertThat(result.plan().study().model().sparseness()).isEqualTo(Sparseness.NONE);
    assertThat(result.simulation().scenarios().get(0).discards()).isEmpty();
    assertThat(result.result().notes(result.simulation()))
        .anyMatch(note -> note.contains("automatically for the simulation"));
    assertAlike(
        result.simulation().headline(),
        Plans.run(Plans.cohort(160, 160, 1840, 3840) + step + PSA).simulation().headline(),
        8);
  }

  @Test
  void selectionByTotalsIsJudgedOverTheStrataToo() {
    // In the first stratum 5 of 10 exposed are cases, and more than a quarter would take people
    // away.
    String plan =
        Plans.cohort(5, 1, 5, 19, 20, 20, 180, 380)
            + steps(
                "selection, exposedCases: 0.5, unexposedCases: 0.8, exposed: 0.8, unexposed: 0.8");
    assertThat(Plans.headline(plan).value())
        .isCloseTo(25.0 / 210 / (21.0 / 420) * 1.6, within(1e-9));
  }

  @Test
  void standardisingTinyStrataIsWarnedOf() {
    String pooling = "pooling: standardized-total\n";
    assertThat(
            Plans.run(Plans.cohort(sample(200, 32, 0.2, 0.1, 0.3)) + pooling + SELECTION)
                .warnings())
        .anyMatch(notice -> notice.is(StudyNotice.SPARSE_STRATA));
    assertThat(
            Plans.run(Plans.cohort(sample(5, 2000, 0.2, 0.1, 0.3)) + pooling + SELECTION)
                .warnings())
        .isEmpty();
  }

  @Test
  void reclassifyingSparseStrataStillWorksAndSaysWhatItIgnores() {
    String plan =
        Plans.cohort(sample(100, 20, 0.2, 0.1, 0.3))
            + steps(
                "exposure-misclassification, ppvCases: 0.9, ppvNoncases: 0.7, npvCases: 0.7, npvNoncases: 0.9")
            + "psa: {seed: 1, iterations: 200, randomError: reclassify}\n";
    assertThat(Plans.run(plan).warnings())
        .anyMatch(notice -> notice.is(SimulationNotice.RECLASSIFIED_SPARSE_STRATA));
    assertThatThrownBy(() -> Plans.run(plan + "sparseStrata: true"))
        .hasMessageContaining("Use resample");
  }

  @ParameterizedTest
  @EnumSource(value = Pooling.class, names = "CRUDE", mode = EnumSource.Mode.EXCLUDE)
  void strataWithAnEmptyArmStayOutOfTheSimulation(Pooling pooling) {
    double[] main = {400, 800, 19600, 79200};
    double[] all = join(join(main, 40, 0, 1960, 0), repeat(5, 0, 0, 0, 100));
    String rest =
        "pooling: "
            + pooling.key()
            + "\n"
            + PSA
            + steps(
                "outcome-misclassification, sensitivity: 0.9, specificity: 'uniform(0.997, 0.999)'");
    for (String method : List.of("resample", "reclassify")) {
      String plan = rest.replace("seed: 1", "seed: 1, randomError: " + method);
      Simulation simulation = Plans.run(Plans.cohort(all) + plan).simulation();
      assertThat(simulation.scenarios().get(0).discards()).isEmpty();
      assertAlike(
          simulation.headline(), Plans.run(Plans.cohort(main) + plan).simulation().headline(), 2);
    }
  }

  @ParameterizedTest
  @EnumSource(value = Pooling.class, names = "CRUDE", mode = EnumSource.Mode.EXCLUDE)
  void largeSitesWithOneArmStayOutOfACorrectionOfTheExposure(Pooling pooling) {
    double[] main = {400, 200, 9600, 9800};
    double[] all = join(join(main, 30, 0, 970, 0), repeat(5, 0, 40, 0, 1960));
    String rest =
        "pooling: "
            + pooling.key()
            + "\n"
            + PSA
            + steps(
                "exposure-misclassification, sensitivity: 'beta(90, 10)', specificity: 'beta(98, 2)'");
    for (Function<double[], String> design :
        List.<Function<double[], String>>of(Plans::cohort, Plans::personTime)) {
      PlanResult result = Plans.run(design.apply(all) + rest);
      PlanResult alone = Plans.run(design.apply(main) + rest);
      assertAlike(result.result().headline(), alone.result().headline(), 1e-4);
      assertAlike(result.simulation().headline(), alone.simulation().headline(), 4);
      assertThat(result.simulation().scenarios().get(0).discards()).isEmpty();
      assertThat(result.warnings())
          .singleElement()
          .matches(notice -> notice.is(StudyNotice.EMPTY_ARMS) && notice.cause().contains("'s2'"));
    }
  }

  @Test
  void armsThatAreEmptyByChanceAreCorrected() {
    // Errors alone put 3.3 of 60 into the exposed arm, which chance leaves empty in 7 of 200
    // strata.
    String plan =
        Plans.cohort(join(repeat(198, 2, 10, 4, 44), repeat(2, 0, 12, 0, 48)))
            + steps("exposure-misclassification, sensitivity: 0.9, specificity: 0.95");
    assertThat(Plans.read(plan).study().model().strataLeftOut()).isEmpty();
  }

  @Test
  void aStratumThatDiffersOnlyInTheEncodingOfAnAccentIsToldSo() {
    String plan = Plans.cohort(4, 3, 20, 30, 5, 6, 20, 30).replace("s1", "café");
    assertThatThrownBy(
            () ->
                Plans.read(
                    plan
                        + steps(
                            "selection, factor: {byStratum: {"
                                + Normalizer.normalize("café", Normalizer.Form.NFD)
                                + ": 2, s2: 2}}")))
        .hasMessageContaining("how an accent is encoded");
  }

  @Test
  void aStratumWithoutCasesIsNotGivenARisk() {
    String rest = "pooling: standardized-exposed\n" + PSA;
    assertAlike(
        Plans.run(Plans.cohort(400, 800, 19600, 79200, 0, 0, 2000, 1) + rest)
            .simulation()
            .headline(),
        Plans.run(Plans.cohort(400, 800, 19600, 79200) + rest).simulation().headline(),
        2);
  }

  /** In R, 0.1 / qbeta(c(0.5, 0.975, 0.025), 2.5, 38.5). */
  @Test
  void aSmallArmThatCarriesTheStandardisedRiskGetsItsJeffreysLimits() {
    double[] cells = join(repeat(9, 1, 50, 9, 950), 1e5, 2, 9e5, 38);
    double[] limits = {1.854039, 0.662844, 9.492633};
    assertAlike(
        Plans.run(
                Plans.cohort(cells)
                    + "pooling: standardized-exposed\npsa: {seed: 1, iterations: 20000}")
            .simulation()
            .headline(),
        new Estimate(Measure.RR, limits[0], limits[1], limits[2], ""),
        4);
  }

  /** The numbers are those of release 1.0. */
  @Test
  void seededResultsThatWereRightStay() {
    String cohort =
        Plans.cohort(
            90, 60, 910, 1440, 120, 70, 880, 1130, 80, 95, 620, 1405, 150, 88, 1050, 1212, 110, 100,
            790, 1500);
    assertThat(
            total(
                cohort
                    + steps(
                        "exposure-misclassification, sensitivity: 'beta(90, 10)', specificity: 0.97")
                    + PSA))
        .containsExactly(
            new double[] {2.1898901345810557, 1.869911695525545, 2.6456281684038108},
            within(1e-12));
    assertThat(
            total(
                Plans.personTime(30, 40, 1000, 3000, 0, 3, 0, 200)
                    + steps("selection, factor: 'uniform(1, 1.2)'")
                    + PSA))
        .containsExactly(
            new double[] {2.0336596796581192, 1.2225943732341649, 3.3391879829104627},
            within(1e-12));
    assertThat(
            total(
                Plans.cohort(30, 20, 170, 280, 0, 2, 0, 98)
                    + CONFOUNDER
                    + PSA.replace("}", ", randomError: reclassify}")))
        .containsExactly(
            new double[] {1.9537709816175335, 1.1212739946804529, 3.3404757408051986},
            within(1e-12));
  }

  private static double[] total(String plan) {
    return Plans.limits(Plans.run(plan).simulation().headline());
  }

  @Test
  void aLevelOfAConfounderThatNobodyHasIsNoStratumLeftOut() {
    String step = "confounding, effect: 2, prevalenceUnexposed: 0, prevalenceExposed: ";
    assertThat(Plans.headline(Plans.WTC + steps(step + 0)).note()).isEmpty();
    assertThat(Plans.headline(Plans.WTC + steps(step + 0.5)).note())
        .contains("1 of 2", "split by the confounder");
  }
}
