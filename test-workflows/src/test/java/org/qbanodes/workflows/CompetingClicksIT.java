package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** Competing Events. */
class CompetingClicksIT extends ClickTest {
  @Test
  void aMisclassifiedCauseOfDeath() throws Exception {
    canvas("definitions/competing-events")
        .setUp(
            "Death certificates",
            form -> {
              form.pick("Cause column", "cause")
                  .pick("Cause of interest", "cancer")
                  .pick("Censored value", "alive")
                  .pick(EXIT, "exit")
                  .pick("Delayed entry", "entry");
              form.parameter("Sensitivity").type("Value", "0.85");
              form.parameter("Specificity").type("Value", "0.9");
              form.pick("Curves for each level of", "drug")
                  .type("Report at these times", "1 5")
                  .include("Covariates", "drug", "age")
                  .include("Baseline strata", "site");
            })
        .check();
  }

  @Test
  void correlatedDistributions() throws Exception {
    canvas("definitions/competing-events")
        .setUp(
            "Correlated accuracy",
            form -> {
              form.pick("Cause column", "cause")
                  .pick("Cause of interest", "cancer")
                  .pick("Censored value", "alive")
                  .pick(EXIT, "exit");
              uniform(form, "Sensitivity", "0.8", "0.9");
              uniform(form, "Specificity", "0.85", "0.95");
              form.include("Covariates", "drug");
              form.add("Add correlation").type("Correlation (rho)", "-0.6");
            })
        .check();
  }
}
