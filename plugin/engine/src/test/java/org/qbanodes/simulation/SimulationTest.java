package org.qbanodes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qbanodes.analysis.plan.Plans.WTC;
import static org.qbanodes.analysis.plan.Plans.steps;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.SpearmansCorrelation;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.Study;

class SimulationTest {
  private static final double CRUDE = 476.0 / 9762 / (450.0 / 15986);
  private static final String CHAIN =
      steps(
          "exposure-misclassification, sensitivityCases: 'beta(90, 10)', sensitivityNoncases: 'beta(85, 15)', specificity: 'uniform(0.9, 1)',"
              + " correlations: [{between: [sensitivityNoncases, sensitivityCases], rho: 0.8}]",
          "confounding, effect: 'triangular(1.5, 2, 3)', prevalenceExposed: 0.9, prevalenceUnexposed: 0.5");

  private static Simulation simulate(String plan) {
    return Plans.run(plan).simulation();
  }

  private static double[] column(ResultTable table, String name) {
    return IntStream.range(0, table.rows().size())
        .mapToDouble(row -> table.number(row, name))
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(RandomError.class)
  void oneThreadAndManyGiveIdenticalOutput(RandomError method) {
    Study study = Plans.read(WTC + CHAIN).study();
    SimulationSettings settings = new SimulationSettings(140_000, 7L, method, 1.5);
    assertThat(SimulationTables.summary(Simulation.of(study, settings, 5, Progress.NONE)))
        .isEqualTo(SimulationTables.summary(Simulation.of(study, settings, 1, Progress.NONE)));
  }

  @Test
  void aChosenSeedIsReportedAndRepeatsTheRun() {
    PlanResult first = Plans.run(WTC + CHAIN + "psa: {iterations: 1000}");
    assertThat(first.plan().psa().seed()).isNotNull();
    assertThat(PlanResult.run(first.plan(), 1, Progress.NONE).estimates())
        .isEqualTo(first.estimates());
  }

  @ParameterizedTest
  @EnumSource(RandomError.class)
  void withNoBiasTotalErrorIsTheOrdinaryInterval(RandomError method) {
    String neutral = steps("exposure-misclassification, sensitivity: 1, specificity: 1");
    ScenarioResult result =
        simulate(WTC + neutral + "psa: {seed: 1, randomError: " + method.key() + "}")
            .scenarios()
            .get(0);
    double[] wald = {1.732189669694, 1.526536991043, 1.965547555939};
    for (ErrorStage stage : new ErrorStage[] {ErrorStage.RANDOM, ErrorStage.TOTAL}) {
      assertThat(Plans.limits(result.summary(stage, Measure.RR).estimate()))
          .containsExactly(wald, within(0.005));
    }
    assertThat(Plans.limits(result.summary(ErrorStage.SYSTEMATIC, Measure.RR).estimate()))
        .containsExactly(new double[] {CRUDE, CRUDE, CRUDE}, within(1e-12));
  }

  @Test
  void matchedPairsAreRedrawnAsWidelyAsTheirVariance() {
    double[] cells = new double[4 * 400];
    for (int pair = 0; pair < 400; pair++) {
      cells[4 * pair + (pair < 250 ? 0 : 1)] = 1;
      cells[4 * pair + (pair < 250 ? 3 : 2)] = 1;
    }
    Estimate total =
        simulate(Plans.caseControl(cells) + "psa: {seed: 1, iterations: 10000}").headline();
    assertThat(Math.log(total.upper() / total.lower()))
        .isCloseTo(2 * 1.96 * Math.sqrt(1 / 250.0 + 1 / 150.0), withinPercentage(3));
  }

  @Test
  void summariesFollowFromAUniformFactor() {
    Simulation simulation =
        simulate(
            WTC
                + steps("selection, factor: 'uniform(1, 2)'")
                + "psa: {seed: 1, iterations: 400000, threshold: 1.5}");
    Summary summary = simulation.scenarios().get(0).summary(ErrorStage.SYSTEMATIC, Measure.RR);
    assertThat(Plans.limits(summary.estimate()))
        .containsExactly(new double[] {CRUDE / 1.5, CRUDE / 1.975, CRUDE / 1.025}, within(0.002));
    assertThat(summary.belowNull()).isCloseTo(2 - CRUDE, within(0.003));
    assertThat(summary.aboveThreshold()).isCloseTo(CRUDE / 1.5 - 1, within(0.003));
    assertThat(summary.medianError())
        .isCloseTo(CRUDE / 2.25 * 0.5 / Math.sqrt(400_000), withinPercentage(15));
    Driver driver = simulation.scenarios().get(0).drivers().get(0);
    assertThat(driver.rankCorrelation()).isCloseTo(-1, within(1e-9));
    assertThat(driver.estimateAtLow()).isCloseTo(CRUDE / 1.025, within(1e-9));
  }

  @Test
  void theDrawsHoldEveryParameterAndGiveTheSummary() {
    Simulation simulation = simulate(WTC + CHAIN + "psa: {seed: 3, iterations: 10000}");
    ResultTable draws = SimulationTables.draws(simulation);
    assertThat(column(draws, "step2.prevalenceExposed")).containsOnly(0.9);
    Percentile quantile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    assertThat(quantile.evaluate(column(draws, "totalRR"), 97.5))
        .isCloseTo(simulation.headline().upper(), within(1e-12));
    SpearmansCorrelation spearman = new SpearmansCorrelation();
    assertThat(
            spearman.correlation(
                column(draws, "step1.sensitivityCases"),
                column(draws, "step1.sensitivityNoncases")))
        .isCloseTo(6 / Math.PI * Math.asin(0.4), within(0.015));
    Driver first = simulation.scenarios().get(0).drivers().get(0);
    assertThat(first.rankCorrelation())
        .isCloseTo(
            spearman.correlation(column(draws, first.parameter()), column(draws, "systematicRR")),
            within(1e-9));
  }

  @Test
  void ownDrawsAreTakenARowAtATime() {
    String step =
        "confounding, effect: {draws: [2, 3]}, prevalenceExposed: {draws: [0.9, 0.7]}, prevalenceUnexposed: 0.5";
    double[] results =
        column(
            SimulationTables.draws(simulate(WTC + steps(step) + "psa: {seed: 1, iterations: 500}")),
            "systematicRR");
    assertThat(Arrays.stream(results).distinct().sorted().toArray())
        .containsExactly(new double[] {CRUDE * 1.5 / 1.9, CRUDE * 2 / 2.4}, within(1e-12));
  }

  @Test
  void discardsAreCountedByCauseAndWarnedOf() {
    Simulation simulation =
        simulate(
            WTC
                + steps(
                    "outcome-misclassification, sensitivity: 0.9, specificity: 'uniform(0.96, 1)'")
                + "psa: {seed: 1}");
    ResultTable discards = SimulationTables.discards(simulation).where("stage", "systematic");
    assertThat(discards.rows()).hasSize(1);
    assertThat(discards.text(0, "cause")).isEqualTo("negative unexposedCases");
    assertThat(discards.number(0, "share")).isCloseTo((0.04 - 450.0 / 15986) / 0.04, within(0.005));
    assertThat(
            simulation.scenarios().get(0).summary(ErrorStage.SYSTEMATIC, Measure.RR).kept()
                + discards.number(0, "count"))
        .isEqualTo(100_000);
    assertThat(simulation.warnings())
        .hasSize(2)
        .allMatch(warning -> warning.cause().contains("discarded"));
  }

  @Test
  void eachScenarioIsSimulatedAndAnImpossibleOneKeepsItsRows() {
    String step = "outcome-misclassification, sensitivity: 'beta(90, 10)', specificity: [1, 0.9]";
    ResultTable summary =
        SimulationTables.summary(simulate(WTC + steps(step) + "psa: {seed: 1, iterations: 1000}"))
            .where("stage", "systematic")
            .where("measure", "RR");
    assertThat(summary.number(0, "estimate")).isCloseTo(CRUDE, within(1e-12));
    assertThat(summary.number(1, "estimate")).isNaN();
    assertThat(summary.text(1, "note")).contains("Too few draws", "0.9719");
  }

  @Test
  void cancellingStopsEveryThread() {
    Plan plan = Plans.read(WTC + CHAIN + "psa: {iterations: 1e8}");
    Progress cancel =
        fraction -> {
          if (fraction > 0.0005) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Simulation.of(plan.study(), plan.psa(), 4, cancel))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.getAllStackTraces().entrySet())
        .filteredOn(thread -> thread.getKey().getName().equals("qba-simulation"))
        .allMatch(
            thread ->
                Arrays.stream(thread.getValue())
                    .noneMatch(frame -> frame.getMethodName().equals("work")));
  }
}
