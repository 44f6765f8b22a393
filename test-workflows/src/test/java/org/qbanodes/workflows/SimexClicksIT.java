package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** Measurement Error (SIMEX). */
class SimexClicksIT extends ClickTest {
  private static Form model(Form form) {
    return form.pick("Case (event) column", "event")
        .pick("Exit time", "exit")
        .include("Covariates", "exposed", "age")
        .type("Replicates", "100");
  }

  @Test
  void errorsInACovariateAndInTheTime() throws Exception {
    canvas("definitions/measurement-error")
        .setUp(
            "Age is off by five years",
            form ->
                model(form)
                    .add("Add covariate with errors")
                    .pick("Measured with error", "age")
                    .type("Value", "5"))
        .setUp(
            "Events are misdated",
            form -> {
              model(form).tick("The time has errors").tick("Censored times are exact");
              form.state("Error SD of log time", "List of values").type("Values", "0.3 2");
            })
        .check();
  }
}
