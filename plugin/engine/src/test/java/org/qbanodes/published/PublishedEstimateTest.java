package org.qbanodes.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qbanodes.common.Progress;
import org.qbanodes.common.ResultTable;
import org.qbanodes.document.Documents;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.plan.PlanReader;
import org.qbanodes.plan.PlanSources;
import org.qbanodes.plan.Plans;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

class PublishedEstimateTest {
  private static final PublishedEstimate HAZARD =
      new PublishedEstimate("drug", Measure.HR, 2, 1.6, 2.5);
  private static final String PREVALENCES = ", prevalenceExposed: 0.9, prevalenceUnexposed: 0.5";

  private static EValue eValue(
      Measure measure, double value, double lower, double upper, double truth, boolean common) {
    return EValue.of(
        "", new Estimate(measure, value, lower, upper, ""), new EValue.Options(truth, common));
  }

  private static ResultTable correct(
      PublishedEstimate estimate, SimulationSettings psa, String... steps) {
    var parsed =
        PlanReader.steps(Documents.parse(Plans.steps(steps)), Design.COHORT, PlanSources.NONE);
    return EstimateCorrection.of(List.of(estimate), parsed, 0.95, psa, 1, Progress.NONE).table();
  }

  @Test
  void eValuesAreThoseOfVanderWeeleAndDing() {
    EValue value = eValue(Measure.RR, 3.9, 1.8, 8.7, 1, false);
    assertThat(value.ofEstimate()).isCloseTo(7.26, within(0.005));
    assertThat(value.ofLower()).isCloseTo(3, within(1e-12));
    assertThat(value.ofUpper()).isNaN();
    assertThat(value.note()).contains("upper limit has no E-value");
    assertThat(eValue(Measure.RR, 1.2, 1, 1.4, 0.8, false).ofEstimate())
        .isCloseTo(2.37, within(0.005));
    assertThat(eValue(Measure.RR, 1 / 3.9, 0.1, 1 / 1.8, 1, false).ofUpper())
        .isCloseTo(3, within(1e-12));
    assertThat(eValue(Measure.RR, 0.8, 0.5, 1.2, 1, false).ofInterval()).isEqualTo(1);
  }

  @Test
  void aCommonOutcomeIsConvertedAsInEpisensr() {
    assertThat(eValue(Measure.OR, 1.8, 1.4, 2.3, 1, true).ofEstimate())
        .isCloseTo(2.018663100386, within(1e-9));
    assertThat(eValue(Measure.HR, 0.56, 0.46, 0.69, 1, true).ofInterval())
        .isCloseTo(1.9080039432744, within(1e-9));
  }

  @Test
  void theCurveHoldsThePairsThatExplainTheResultAway() {
    double eValue = eValue(Measure.RR, 3.9, 1.8, 8.7, 1, false).ofEstimate();
    double partner = EValue.partner(eValue, 5);
    assertThat(5 * partner / (5 + partner - 1)).isCloseTo(3.9, within(1e-9));
    assertThat(EValue.partner(eValue, 3.8)).isInfinite();
  }

  @Test
  void aDifferenceKeepsItsRowWithoutAnEValue() {
    EValue value = eValue(Measure.RD, 0.1, 0.05, 0.15, 1, false);
    assertThat(value.ofEstimate()).isNaN();
    assertThat(value.note()).contains("needs a ratio");
  }

  @Test
  void factorsDivideARatioAndItsLimits() {
    ResultTable corrected =
        correct(HAZARD, null, "confounding, effect: 2" + PREVALENCES, "selection, factor: [1, 0.8]")
            .where("stage", "corrected");
    assertThat(corrected.number(0, "estimate")).isCloseTo(2 * 1.5 / 1.9, within(1e-12));
    assertThat(corrected.number(1, "upper")).isCloseTo(2.5 * 1.5 / 1.9 / 0.8, within(1e-12));
  }

  @Test
  void aDifferenceLosesTheConfoundersShare() {
    PublishedEstimate difference = new PublishedEstimate("drug", Measure.RD, 0.02, 0.01, 0.03);
    ResultTable corrected =
        correct(difference, null, "confounding, measure: RD, effect: 0.02" + PREVALENCES)
            .where("stage", "corrected");
    assertThat(corrected.number(0, "lower")).isCloseTo(0.01 - 0.4 * 0.02, within(1e-15));
  }

  @Test
  void aLogNormalFactorAddsItsVariance() {
    ResultTable total =
        correct(
                HAZARD,
                SimulationSettings.of(200_000, 1),
                "selection, factor: 'log-normal(0.2, 0.1)'")
            .where("stage", "total");
    double error = Math.hypot(Math.log(2.5 / 1.6) / (2 * 1.959964), 0.1);
    assertThat(total.number(0, "lower"))
        .isCloseTo(2 * Math.exp(-0.2 - 1.959964 * error), within(0.004));
  }

  @Test
  void whatDoesNotFitIsRefused() {
    assertThatThrownBy(() -> new PublishedEstimate("x", Measure.RR, 3, 1, 2))
        .hasMessageContainingAll("'x'", "outside its interval");
    assertThatThrownBy(() -> new PublishedEstimate("x", Measure.OR, -0.2, -1, 2))
        .hasMessageContaining("estimate is -0.2");
    assertThatThrownBy(
            () -> correct(HAZARD, null, "confounding, measure: RD, effect: 0.1" + PREVALENCES))
        .hasMessageContainingAll("HR", "RD");
    assertThatThrownBy(
            () ->
                correct(
                    HAZARD,
                    null,
                    "confounding, effectExposed: 2, effectUnexposed: 3" + PREVALENCES))
        .hasMessageContaining("needs the table");
    assertThatThrownBy(() -> correct(HAZARD, null, "exposure-misclassification, ppv: 1, npv: 1"))
        .hasMessageContaining("without a table");
  }
}
