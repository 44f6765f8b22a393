package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** Imperfect Tests. */
class ScreeningClicksIT extends ClickTest {
  @Test
  void repeatedTestsAtDifferentTimes() throws Exception {
    canvas("definitions/imperfect-tests")
        .setUp(
            "Repeated tests",
            form -> {
              form.pick("Person column", "id")
                  .pick("Test time", "day")
                  .pick("Result column", "result")
                  .showAdvanced()
                  .type("Time intervals", "4");
              form.parameter("Sensitivity").type("Value", "0.85");
              form.parameter("Specificity").type("Value", "0.95");
              form.type("Report at these times", "3.0625")
                  .include("Covariates", "drug", "age", "site");
            })
        .check();
  }
}
