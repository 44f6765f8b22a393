package org.qbanodes.bias.correction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.common.result.Notice;

/** The notices that a step raises by how it is stated. */
class StatedStepTest {
  private static final String CELLS =
      "selection, exposedCases: 0.8, exposedNoncases: 0.5, unexposedNoncases: 0.5, unexposedCases: ";

  private static List<String> kinds(String table, String step) {
    return Plans.run(table + Plans.steps(step)).warnings().stream().map(Notice::kind).toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exposure-misclassification, sensitivityCases: 1, sensitivityNoncases: 1, specificity: 1",
        "outcome-misclassification, ppv: 1, npv: 1",
        "outcome-misclassification, ppv: 1, sensitivity: 1",
        "dependent-misclassification",
        "selection, factor: 1",
        "selection, exposedCases: 0.7, unexposedCases: 0.7, exposedNoncases: 0.7, unexposedNoncases: 0.7",
        "selection, exposedCases: 0.7, unexposedCases: 0.7, exposed: 0.7, unexposed: 0.7",
        "selection, unselectedExposedCases: 0, unselectedUnexposedCases: 0, unselectedExposedNoncases: 0, unselectedUnexposedNoncases: 0",
        "confounding, effect: 1, prevalenceExposed: 'beta(6, 4)', prevalenceUnexposed: 0.2",
        "confounding, effect: 'uniform(2, 3)', prevalence: 'beta(6, 4)'",
        "confounding, measure: RD, effect: 0, prevalenceExposed: 0.6, prevalenceUnexposed: 0.2",
        "confounding, effect: 2, prevalenceUnexposed: 0.3, prevalenceOddsRatio: 1",
        "confounding, level1Effect: 2, level1Prevalence: 0.3, level2Effect: 3, level2Prevalence: 0.1"
      })
  void aStepThatChangesNothingSaysSo(String step) {
    assertThat(kinds(Plans.WTC, step)).containsExactly("changes-nothing");
    assertThat(Plans.headline(Plans.WTC + Plans.steps(step)).value())
        .isCloseTo(
            step.contains("RD") ? 476.0 / 9762 - 450.0 / 15986 : 476.0 / 9762 / (450.0 / 15986),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "outcome-misclassification, sensitivity: 0.8, specificity: 1",
        "exposure-misclassification, sensitivity: [1, 0.9], specificity: 1",
        "outcome-misclassification, ppvExposed: 0.9, ppvUnexposed: 0.8, sensitivity: 0.9",
        "outcome-misclassification, ppvExposed: 'beta(90, 10)', ppvUnexposed: 'beta(90, 10)', sensitivity: 0.8",
        "outcome-misclassification, ppv: 1, sensitivityExposed: 0.9, sensitivityUnexposed: 0.8",
        "selection, factor: 'limits(1, 0.8, 1.25)'",
        CELLS + "0.8",
        "confounding, effect: 2, prevalenceExposed: 'beta(6, 4)', prevalenceUnexposed: 'beta(6, 4)'",
        "confounding, effectExposed: 3, effectUnexposed: 1.5, prevalence: 0.4"
      })
  void aStepThatCanMoveAnEstimateIsQuiet(String step) {
    assertThat(kinds(Plans.WTC, step)).isEmpty();
  }

  @Test
  void selectionByOutcomeAloneLeavesACaseControlStudyAsItIs() {
    assertThat(kinds(Plans.RESINS, CELLS + "0.8")).containsExactly("changes-nothing");
    assertThat(kinds(Plans.RESINS, CELLS + "0.7")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "outcome-misclassification, ppv: 0.7, sensitivity: 0.8",
        "outcome-misclassification, ppv: 'beta(70, 30)', sensitivity: 0.8",
        "outcome-misclassification, ppvExposed: 0.7, ppvUnexposed: 0.7, npv: 0.99",
        "exposure-misclassification, ppv: 0.9, npv: 0.95"
      })
  void onePredictiveValueForBothGroupsWarns(String step) {
    assertThat(kinds(Plans.WTC, step))
        .containsExactly("shared-predictive-value", "constant-predictive-values");
    assertThat(kinds(Plans.WTC, step + ", constant: predictive-values"))
        .containsExactly("shared-predictive-value");
  }

  /**
   * Beside one NPV, the ratio does move: towards 1, where non-differential errors hid an effect.
   */
  @Test
  void sharedPredictiveValuesAreNotSaidToLeaveTheRatioAlone() {
    assertThat(
            Plans.run(
                    Plans.cohort(300, 250, 1700, 2750)
                        + "corrections: [{bias: outcome-misclassification, ppv: 0.76, npv: 0.97, constant: predictive-values}]")
                .warnings())
        .singleElement()
        .asString()
        .contains("the wrong way");
  }
}
