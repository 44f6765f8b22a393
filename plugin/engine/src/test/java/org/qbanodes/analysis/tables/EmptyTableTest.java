package org.qbanodes.analysis.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.qbanodes.analysis.plan.Plans.steps;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.qbanodes.analysis.group.GroupFrequency;
import org.qbanodes.analysis.plan.PlanReader;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.EmptyMargin;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.StudyNotice;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationTables;

/** A loop over drugs meets tables with nothing to compare, and must go on. */
class EmptyTableTest {
  private static final List<String> STEPS =
      List.of(
          "exposure-misclassification, sensitivity: 'beta(85, 15)', specificity: 0.95",
          "exposure-misclassification, ppv: 0.8, npv: 0.9",
          "outcome-misclassification, ppv: 0.8, npv: 0.99",
          "outcome-misclassification, sensitivity: 0.9, specificity: [0.9, 0.99]",
          "confounder-misclassification, sensitivity: 0.9, specificity: 0.9",
          "selection, factor: {byStratum: {women: 1.1, men: 1.2}}",
          "selection, population: 9000, unselectedExposureOdds: 1, unselectedUnexposedRisk: 0.1, unselectedRiskRatio: 2",
          "confounding, effect: 'uniform(2, 3)', prevalenceExposed: 0.6, prevalenceUnexposed: 0.2");

  static Stream<Arguments> tables() {
    return Stream.of(
        Arguments.of(Plans.cohort(0, 0, 50, 900), EmptyMargin.NO_CASES),
        Arguments.of(Plans.cohort(0, 0, 50, 900) + "addHalf: true\n", EmptyMargin.NO_CASES),
        Arguments.of(Plans.cohort(0, 20, 0, 900, 0, 5, 0, 70), EmptyMargin.NO_EXPOSED),
        Arguments.of(Plans.cohort(20, 0, 900, 0), EmptyMargin.NO_UNEXPOSED),
        Arguments.of(Plans.cohort(0, 0, 0, 0), EmptyMargin.NOBODY),
        Arguments.of(Plans.cohort(20, 0, 900, 0, 0, 5, 0, 70), EmptyMargin.NO_COMPARISON));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void everyCorrectionGivesMissingEstimatesAndOneNotice(String table, EmptyMargin gap) {
    for (String step : STEPS) {
      PlanResult result = Plans.run(table + steps(step) + "psa: {seed: 1, iterations: 100}");
      List<Notice> ofOneGroup = result.group().map(GroupFrequency::warnings).orElse(List.of());
      assertThat(result.warnings())
          .as(step)
          .filteredOn(notice -> !ofOneGroup.contains(notice))
          .singleElement()
          .matches(
              notice ->
                  notice.is(StudyNotice.EMPTY_TABLE) && notice.cause().contains(gap.reason()));
      assertThat(result.simulation().warnings()).isEqualTo(result.result().warnings());
      assertThat(result.result().headline().value()).isNaN();
      assertThat(result.result().scenarios().estimate(0, Measure.RR).value()).isNaN();
      assertThat(result.result().scenarios().problem(0)).contains(gap.reason());
      Estimate total =
          result.simulation().scenarios().get(0).summary(ErrorStage.TOTAL, Measure.RR).estimate();
      assertThat(total.value()).isNaN();
      assertThat(total.note()).contains(gap.reason());
      assertThat(List.copyOf(SimulationTables.draws(result.simulation()).rows()))
          .hasSizeGreaterThanOrEqualTo(100);
      result.tables().forEach(rows -> assertThat(List.copyOf(rows.rows())).doesNotContainNull());
    }
  }

  @ParameterizedTest
  @EnumSource(RandomError.class)
  void theTablesKeepTheirColumns(RandomError method) {
    String rest =
        steps(STEPS.get(7)) + "psa: {seed: 1, iterations: 200, randomError: " + method.key() + "}";
    for (String empty : List.of(Plans.cohort(0, 0, 50, 900), Plans.cohort(0, 0, 0, 0))) {
      assertThat(Plans.run(empty + rest).tables().stream().map(table -> table.columns()))
          .isEqualTo(
              Plans.run(Plans.WTC + rest).tables().stream().map(table -> table.columns()).toList());
    }
  }

  @Test
  void theOtherDesignsGoOnToo() {
    for (String empty :
        List.of(
            Plans.personTime(0, 0, 50, 900),
            Plans.personTime(0, 4, 0, 900),
            Plans.caseControl(5, 9, 0, 0))) {
      PlanResult result =
          Plans.run(empty + steps(STEPS.get(0)) + "psa: {seed: 1, iterations: 100}");
      assertThat(result.warnings()).hasSize(1);
      assertThat(result.simulation().headline().value()).isNaN();
    }
  }

  @Test
  void aDifferenceNeedsNoCases() {
    Simulation simulation =
        Plans.run(Plans.cohort(0, 0, 500, 500) + "measure: RD\npsa: {seed: 1, iterations: 1000}")
            .simulation();
    assertThat(simulation.headline().lower()).isNegative();
    assertThat(simulation.headline().upper()).isPositive();
    assertThat(simulation.scenarios().get(0).summary(ErrorStage.TOTAL, Measure.RR).kept()).isZero();
  }

  @Test
  void tooManyStrataAreRefusedBeforeAnyIsRead() {
    String items = "{},".repeat(StratifiedTable.MAX_STRATA) + "{}";
    assertThatThrownBy(
            () ->
                PlanReader.readSaved(
                    "{\"design\": \"cohort\", \"data\": {\"counts\": [" + items + "]}}"))
        .hasMessageContainingAll("200001 strata", "coarser");
  }
}
