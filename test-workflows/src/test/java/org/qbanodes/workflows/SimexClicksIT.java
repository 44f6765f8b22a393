package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Measurement Error (SIMEX). */
class SimexClicksIT extends ClickTest {
  private static Form model(Form form) {
    return form.pick("Case (event) column", "event")
        .pick(EXIT, "exit")
        .include("Covariates", "exposed", "age")
        .showAdvanced()
        .type("Replicates", "100");
  }

  @Test
  void theFirstScreenHoldsWhatIsRequired() throws Exception {
    canvas("definitions/measurement-error")
        .tryOut(
            "Age is off by five years",
            "fresh",
            form -> {
              assertThat(form.bottom("Covariates")).isLessThan(FIRST_SCREEN);
              assertThat(form.add("Add covariate with errors").entries("Error SD, in its units"))
                  .containsExactly(
                      "Fixed value",
                      "Median and 95% limits",
                      "List of values",
                      "Evenly spaced values",
                      TRIANGULAR,
                      "Trapezoidal distribution",
                      UNIFORM,
                      "Log-normal distribution",
                      "Normal distribution");
            });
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
