package org.qbanodes.workflows;

import org.junit.jupiter.api.Test;

/** Meta-Analysis, and what takes its result or a regression's. */
class EstimateClicksIT extends ClickTest {
  private static final String CONTINUOUS = "Difference of means of a continuous confounder";

  private static Form continuous(Form form, String effect, String difference) {
    return form.pick("Confounder is given by", CONTINUOUS)
        .fix("Effect on outcome", effect)
        .fix("Difference of means", difference);
  }

  @Test
  void poolsCorrectsAndBounds() throws Exception {
    canvas("definitions/finished-estimates")
        .setUp(
            "pooled",
            form ->
                form.pick("The estimates are", "Hazard ratios")
                    .pick("Database column", "source")
                    .pick("Estimate column", "hr")
                    .pick("Standard error column", "error"))
        .setUp(
            "continuous confounder",
            form ->
                continuous(form, "1.8", "0.5")
                    .tick("Find a tipping point")
                    .pick("Parameter to vary", "Effect")
                    .choose("What reaches the target", "Lower limit"))
        .setUp(
            "selection of the sick",
            form -> form.tick("For selection").choose("Direction of selection", "Higher risk"))
        .setUp(
            "four probabilities",
            form ->
                form.pick("Confounder is given by", "No confounder")
                    .tick("Correct for selection")
                    .choose("Selection is given by", "Four probabilities")
                    .fix("Exposed cases", "0.4")
                    .fix("Unexposed cases", "0.5")
                    .fix("Exposed non-cases", "0.7")
                    .fix("Unexposed non-cases", "0.8")
                    .tick("Find a tipping point")
                    .pick("Parameter to vary", "Exposed cases"))
        .setUp(
            "mean difference",
            form -> continuous(form.pick("Measure of its effect", "Mean difference"), "-6", "-0.5"))
        .setUp(
            "robustness",
            form ->
                form.type("Confounder's partial R² with the exposure", "0.1")
                    .type("Confounder's partial R² with the outcome", "0.2"))
        .setUp("one group", form -> counts(form, "tested", "positive"))
        .setUp("two groups", form -> counts(form, "taken", "bleed"))
        .setUp(
            "weight",
            form -> continuous(form.tick("Its effect differs by exposure"), "1.44", "0.5"))
        .check();
  }

  private static Form counts(Form form, String exposure, String outcome) {
    return form.pick("Exposure column", exposure)
        .pick("Exposed value", "yes")
        .pick("Outcome column", outcome)
        .pick("Case value", "yes")
        .pick("Count column", "n");
  }
}
