package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** Adjusted Analysis, and the nodes around it. */
class AdjustedClicksIT extends ClickTest {
  private static final String EXPOSURE = "Exposure column";
  private static final String OUTCOME = "Outcome column";

  @Test
  void propensityWeightsWithASensitivityForEachPerson() throws Exception {
    canvas("definitions/adjusted")
        .setUp(
            "table",
            form ->
                form.pick(EXPOSURE, "drug")
                    .pick("Exposed value", "1")
                    .pick(OUTCOME, "event")
                    .pick("Case value", "1"))
        .setUp("automatic", form -> form.include("Covariates", "age", "site"))
        .setUp(
            "captured",
            form -> {
              form.pick(MISCLASSIFIED, "Outcome: Sensitivity and specificity");
              form.state("Sensitivity", "Column of the people")
                  .type("Column's name, for Adjusted Analysis", "capture");
              form.fix("Specificity", "1");
            })
        .setUp(
            "weights",
            form ->
                form.pick("Model", "Propensity weights")
                    .choose("Target population", "The exposed")
                    .include("Covariates", "age", "site")
                    .pick("Further table", "Effective size"))
        .setUp(
            "write",
            form ->
                form.type("Data file", "people.csv")
                    .type("File", "data/written.yaml")
                    .tick("Overwrite"))
        .check();
  }

  @Test
  void delayedEntryWithStrataWeightsAndCounts() throws Exception {
    canvas("definitions/adjusted-entry")
        .setUp(
            "weighted",
            form ->
                form.choose("Design", "Person-time")
                    .pick(EXPOSURE, "drug")
                    .pick("Exposed value", "1")
                    .pick(OUTCOME, "event")
                    .pick("Case value", "1")
                    .pick("Count column", "n")
                    .pick("Follow-up time column", "years")
                    .pick("Weight column", "weight")
                    .include("Stratify by", "site"))
        .setUp(
            "weighted Cox",
            form ->
                form.pick("Model", "Cox (hazard ratio)")
                    .pick("Delayed entry", "entry")
                    .pick("Exit time", "exit")
                    .include("Covariates", "score"))
        .check();
  }

  @Test
  void aCoxModelWithAMisclassifiedOutcome() throws Exception {
    canvas("definitions/adjusted-cohort")
        .setUp(
            "Drug and bleeding",
            form ->
                form.pick("Follow-up", "Its length, in a column")
                    .pick("Unit of time", "Years")
                    .pick(EXPOSURE, "drug")
                    .pick("Exposed value", "new")
                    .pick(OUTCOME, "bleed")
                    .pick("Case value", "yes")
                    .pick("Follow-up time column", "years"))
        .setUp(
            "Missed bleeds",
            form -> {
              form.pick(MISCLASSIFIED, "Outcome: Sensitivity and false-positive rate")
                  .tick("Sensitivity is differential");
              form.state("Sensitivity, exposed", BETA).type("Alpha", "90").type("Beta", "10");
              form.state("Sensitivity, unexposed", BETA).type("Alpha", "70").type("Beta", "30");
              form.fix("False-positive rate", "0");
            })
        .setUp(
            "Cox with confounders",
            form ->
                form.pick("Model", "Cox (hazard ratio)")
                    .include("Covariates", "age", "sex", "kidney")
                    .add("Add categorical covariate")
                    .pick("Covariate", "kidney")
                    .pick("Reference level", "normal"))
        .check();
  }
}
