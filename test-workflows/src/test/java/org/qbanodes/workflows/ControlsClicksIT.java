package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Negative Control Calibration, and the biases of E-Value. */
class ControlsClicksIT extends ClickTest {
  @Test
  void theNodesAfterACalibrationTakeItsResultByDefault() throws Exception {
    canvas("definitions/controls-and-bounds")
        .setUp("calibrated", form -> {})
        .setUp("its E-value", form -> {})
        .setUp(
            "corrected",
            form ->
                form.tick("Correct for selection")
                    .fix("Selection factor", "1.25")
                    .pick("Confounder is given by", "No confounder"))
        .setUp(
            "with positive controls",
            form ->
                form.choose("Method", "Plug-in")
                    .pick("True value column", "truth")
                    .pick("Controls' estimate column", "hr")
                    .pick("Controls' standard error column", "error")
                    .pick("Controls' name column", "outcome"))
        .check();
  }

  @Test
  void severalBiasesAndARiskDifference() throws Exception {
    canvas("definitions/controls-and-bounds")
        .setUp(
            "three biases",
            form ->
                form.tick("For selection")
                    .choose("For differential misclassification", "Outcome")
                    .tick("Also a bound for stated strengths")
                    .type("Confounder–exposure risk ratio", "2")
                    .type("Confounder–outcome risk ratio", "1.5")
                    .type("Factor–selection risk ratio, exposed", "2")
                    .type("Factor–outcome risk ratio, exposed", "3")
                    .type("Factor–selection risk ratio, unexposed", "2.5")
                    .type("Factor–outcome risk ratio, unexposed", "1.4")
                    .type("Outcome misclassification risk ratio", "1.2"))
        .setUp("cohort", ClickTest::fourCells)
        .setUp(
            "difference",
            form -> form.tick("E-value of the risk difference").type("True difference", "0.01"))
        .setUp("report", form -> form.tick("Include E-values").tick("For selection"))
        .check();
  }

  @Test
  void columnsAreGuessedAndControlsMayBeCounts() throws Exception {
    canvas("definitions/control-layouts")
        .setUp(
            "guessed",
            form ->
                assertThat(form.choose("Method", "Plug-in").words())
                    .contains("Automatic: HR", "Automatic: LCL", "Automatic: outcome")
                    .noneMatch(word -> word.contains("(MISSING)")))
        .setUp(
            "counted",
            form ->
                form.choose("Method", "Plug-in")
                    .choose("The controls are", "Counts")
                    .pick("Exposed cases", "a")
                    .pick("Unexposed cases", "b")
                    .pick("Exposed person-time", "t1")
                    .pick("Unexposed person-time", "t0"))
        .setUp(
            "common outcome",
            form ->
                form.fix(EFFECT, "4")
                    .fix("Prevalence, exposed", "0.3")
                    .fix("Prevalence, unexposed", "0.1")
                    .type("Risk in the unexposed (optional)", "0.3"))
        .check();
  }
}
