package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** The samplers and the regressions. */
class CohortClicksIT extends ClickTest {
  private static Form eventAndExit(Form form) {
    return form.pick("Case (event) column", "event").pick(EXIT, "exit");
  }

  @Test
  void aNestedCaseControlStudy() throws Exception {
    canvas("definitions/nested-case-control")
        .setUp(
            "Four controls a case",
            form ->
                eventAndExit(form)
                    .pick("Delayed entry", "entry")
                    .include("Match exactly on", "sex"))
        .setUp(
            "Matched analysis",
            form ->
                form.pick("Case (event) column", "setCase")
                    .include("Matched set", "riskSet")
                    .tick("The sets are risk sets")
                    .include("Covariates", "exposed", "age")
                    .pick("Offset column", "setOffset"))
        .setUp("Room for confounding", form -> {})
        .setUp(
            "Weighted analysis",
            form ->
                eventAndExit(form)
                    .pick("Delayed entry", "entry")
                    .include("Baseline strata", "sex")
                    .include("Covariates", "exposed", "age")
                    .pick("Weight column", "samplingWeight"))
        .check();
  }

  @Test
  void aCaseCohortStudy() throws Exception {
    canvas("definitions/case-cohort")
        .setUp(
            "A quarter of each sex",
            form ->
                form.pick("Case (event) column", "event")
                    .include("Sampling strata", "sex")
                    .type("Subcohort fraction", "0.25"))
        .setUp(
            "Borgan II",
            form ->
                eventAndExit(form)
                    .tick("The rows are a case-cohort sample")
                    .include("Covariates", "exposed", "age")
                    .choose("Estimator", "Borgan II")
                    .include("Sampling strata", "sex"))
        .check();
  }

  @Test
  void listsOfLevelsAndCalipers() throws Exception {
    canvas("definitions/cohort-options")
        .setUp(
            "full cohort",
            form ->
                eventAndExit(form)
                    .pick("Delayed entry", "entry")
                    .include("Baseline strata", "sex")
                    .include("Covariates", "exposed", "age", "stage")
                    .add("Add categorical covariate")
                    .pick("Covariate", "stage")
                    .pick("Reference level", "3"))
        .setUp(
            "sizes by stratum",
            form -> {
              form.pick("Case (event) column", "event").include("Sampling strata", "sex");
              form.pick("Subcohort", "A number for each stratum");
              form.add("Add stratum").pick("Stratum", "F").type("People", "30");
              form.add("Add stratum").pick("Stratum", "M").type("People", "50");
              form.choose("Cases to take", "A number").type("Number of cases", "60");
            })
        .setUp(
            "within five years",
            form -> {
              form.pick("Case (event) column", "ill").type("Controls for each case", "2");
              form.pick("Delayed entry", "start").pick(EXIT, "end");
              form.add("Add caliper").pick("Caliper column", "age").type("Within", "5");
            })
        .check();
  }
}
