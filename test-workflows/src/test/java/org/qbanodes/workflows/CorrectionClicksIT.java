package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The correction nodes, and those that follow them. */
class CorrectionClicksIT extends ClickTest {
  @Test
  void theCohortTemplatesChainWithStrata() throws Exception {
    canvas("clicked/stratified-cohort")
        .setUp("table", form -> dustAndAsthma(form).include("Stratify by", "sex"))
        .setUp("pooled", form -> form.tick("Test-based intervals"))
        .setUp("misclassification", CorrectionClicksIT::selfReportedAsthma)
        .setUp(
            "selection",
            form -> {
              triangle(form, "Exposed cases", "0.45", "0.5", "0.55");
              triangle(form, "Unexposed cases", "0.44", "0.49", "0.54");
              form.fix("Exposed non-cases", "0.32").fix("Unexposed non-cases", "0.28");
            })
        .setUp(
            "confounding",
            form -> {
              triangle(form, EFFECT, "1.5", "2", "3");
              uniform(form, "Prevalence, exposed", "0.8", "0.95");
              uniform(form, "Prevalence, unexposed", "0.4", "0.6");
            })
        .setUp("simulation", form -> form.type("Iterations", "50000").type("Seed", "7"))
        .setUp("plan", form -> form.type("File", "data/plan.yaml").tick("Overwrite"))
        .setUp("plan read back", form -> form.type("Plan file", "data/plan.yaml"))
        .setUp("e-value", form -> form.type("True value", "1.2"))
        .setUp("report", form -> form.type("Title", "Dust, by sex").tick("Include E-values"))
        .check();
  }

  private static void selfReportedAsthma(Form form) {
    form.pick(MISCLASSIFIED, "Outcome: Sensitivity and specificity")
        .tick("Sensitivity is differential");
    form.state("Sensitivity, exposed", BETA).type("Alpha", "90").type("Beta", "10");
    form.state("Sensitivity, unexposed", BETA).type("Alpha", "85").type("Beta", "15");
    uniform(form, "Specificity", "0.99", "1");
    form.add("Add correlation")
        .pick("First parameter", "Sensitivity (exposed)")
        .pick("Second parameter", "Sensitivity (unexposed)")
        .type("Correlation (rho)", "0.8");
    form.type("Justification", "Self-reported.");
  }

  @Test
  void aMisclassifiedConfounderAndAParameterTable() throws Exception {
    canvas("definitions/misclassification")
        .setUp("stratified", form -> fourCells(form).include("Stratify by", "pile"))
        .setUp(
            "confounder",
            form ->
                form.pick(MISCLASSIFIED, "Confounder: Sensitivity and specificity")
                    .pick("Its value that means present", "yes")
                    .fix("Sensitivity", "0.97"))
        .setUp(
            "by stratum",
            form ->
                form.pick(MISCLASSIFIED, "Outcome: Sensitivity and specificity")
                    .state("Sensitivity", "Table: by stratum")
                    .pick("Column of values", "se")
                    .pick("Column of strata", "pile"))
        .check();
  }

  @Test
  void scenariosAndATippingPoint() throws Exception {
    canvas("definitions/scenario-grid")
        .setUp("Asthma", ClickTest::fourCells)
        .setUp(
            "Every combination",
            form -> {
              form.state(EFFECT, "List of values").type("Values", "1.5 2 3 4 6 8");
              form.fix("Prevalence, exposed", "0.9")
                  .state("Prevalence, unexposed", "Evenly spaced values")
                  .type("Minimum", "0.1")
                  .type("Maximum", "0.9")
                  .type("Number of values", "5");
            })
        .setUp(
            "Tipping point",
            form ->
                usualConfounder(form)
                    .tick("Find a tipping point")
                    .pick("Parameter to vary", "Effect"))
        .check();
  }

  private static Canvas withATable() throws Exception {
    return canvas("clicked/fresh").setUp("table", ClickTest::fourCells);
  }

  @Test
  void aWrongNumberIsMarkedBeforeOk() throws Exception {
    Canvas canvas = withATable();
    canvas.tryOut(
        "misclassification",
        "85",
        form -> assertMarked(form.parameter("Sensitivity"), "Value", "85", "0.85"));
    canvas.tryOut("simulation", "50", form -> assertMarked(form, "Iterations", "50", "500"));
    canvas.tryOut("table", "95", form -> assertMarked(form, "Confidence level", "95", "0.9"));
  }

  @Test
  void aParameterOffersOnlyWhatSuitsIt() throws Exception {
    withATable()
        .tryOut(
            "confounding",
            "kinds",
            form -> {
              assertThat(form.entries(EFFECT))
                  .contains("Log-normal distribution")
                  .doesNotContain(
                      "From a validation study", BETA, "Table: scenarios", "Column of the people");
              assertThat(form.entries("Prevalence, exposed"))
                  .contains("From a validation study", BETA)
                  .doesNotContain("Log-normal distribution");
              assertThat(form.pick("Measure of its effect", "RD: risk difference").entries(EFFECT))
                  .contains("Normal distribution")
                  .doesNotContain("Log-normal distribution");
              form.pick("Confounder is given by", "Confounder with three or more levels");
              assertThat(form.add("Add level").entries(EFFECT))
                  .contains(UNIFORM)
                  .doesNotContain(BETA);
            });
  }

  /** The number must stay: a field that turns 85 into 1 removes the correction unnoticed. */
  private static void assertMarked(Form form, String title, String wrong, String right) {
    assertThat(form.type(title, right).marks()).isEmpty();
    assertThat(form.type(title, wrong).marks()).hasSize(1);
    assertThat(form.value(title)).isEqualTo(wrong);
  }

  @Test
  void tickingDifferentialKeepsTheValue() throws Exception {
    withATable()
        .setUp(
            "misclassification",
            form -> {
              form.fix("Sensitivity", "0.85").tick("Sensitivity is differential");
              assertThat(form.parameter("Sensitivity, cases").value("Value")).isEqualTo("0.85");
              assertThat(form.parameter("Sensitivity, non-cases").value("Value")).isEqualTo("0.85");
            })
        .check();
  }

  @Test
  void theLongDialogsAreShort() throws Exception {
    Canvas canvas = withATable();
    canvas.tryOut(
        "selection", "height", form -> assertThat(form.height()).isLessThan(FIRST_SCREEN));
    canvas.tryOut(
        "confounding",
        "four levels",
        form -> {
          form.pick("Confounder is given by", "Confounder with three or more levels");
          form.add("Add level");
          assertThat(form.words()).filteredOn("Share of exposed"::equals).hasSize(3);
          assertThat(form.height()).isLessThan(1647);
        });
  }
}
