package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Validation Study, and the correction that takes its draws. */
class ValidationClicksIT extends ClickTest {
  private static Form byRecordedStatus(Form form) {
    return form.pick("What was validated", "The outcome")
        .pick("How the people were chosen", "By recorded status (most chart reviews)");
  }

  private static Form review(Form form) {
    return byRecordedStatus(form)
        .pick("Recorded status column", "stroke")
        .pick("True status column", "chart");
  }

  private static Form drugAndStroke(Form form) {
    return form.pick("Exposure column", "drug")
        .pick("Exposed value", "yes")
        .pick("Outcome column", "stroke")
        .pick("Case value", "yes");
  }

  @Test
  void aChartReviewFeedsACorrection() throws Exception {
    canvas("definitions/chart-review")
        .setUp("Drug and stroke", ValidationClicksIT::drugAndStroke)
        .setUp("Chart review", ValidationClicksIT::review)
        .setUp(
            "Do the errors differ?",
            form ->
                review(form)
                    .pick("Groups", "Exposed and unexposed")
                    .pick("Group column", "drug")
                    .pick("Value of the exposed, or of the cases", "yes"))
        .setUp("Recorded strokes", form -> {})
        .setUp("With its uncertainty", form -> {})
        .setUp("data/report.html", form -> {})
        .check();
  }

  @Test
  void aTypedPpvTakesAStatedSensitivity() throws Exception {
    canvas("definitions/validation")
        .setUp("table", form -> drugAndStroke(form).pick("Count column", "n"))
        .setUp(
            "cases only",
            form -> {
              byRecordedStatus(form)
                  .tick("Type in the counts")
                  .pick("Groups", "Exposed and unexposed");
              positives(form.section("Exposed"), "124", "24");
              positives(form.section("Unexposed"), "83", "40");
            })
        .setUp(
            "stated sensitivity",
            form ->
                form.pick("Take from the validation study", "PPV; I state the sensitivity")
                    .fix("Sensitivity", "0.8"))
        .check();
  }

  @Test
  void theFirstPortOfAValidationStudyNamesTheSecond() throws Exception {
    canvas("definitions/validation")
        .setUp("table", form -> drugAndStroke(form).pick("Count column", "n"))
        .setUp(
            "cases only",
            form -> positives(byRecordedStatus(form).tick("Type in the counts"), "124", "24"))
        .tryOut(
            "the first port",
            "",
            form -> assertThat(form.says("Connect its second output, Draws")).isTrue());
  }

  private static void positives(Form counts, String confirmed, String refuted) {
    counts
        .type("Recorded positive, truly positive", confirmed)
        .type("Recorded positive, truly negative", refuted);
  }
}
