package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** A cohort whose follow-up is two columns of dates, from its table to its models. */
class DatesClicksIT extends ClickTest {
  private static final String COHORT = "definitions/dated-cohort";
  private static final String COX = "Cox (hazard ratio)";

  private final AtomicInteger gestures = new AtomicInteger();

  /** Besides the dialog's own, adding the node, each wire and "Apply and execute" are one each. */
  private Consumer<Form> counted(int wires, Consumer<Form> clicks) {
    return clicks.andThen(form -> gestures.addAndGet(1 + wires + form.gestures().get() + 1));
  }

  private static void table(Form form) {
    form.pick("Follow-up", "A start and an end date")
        .pick("Start date", "indexDate")
        .pick("End date", "endDate")
        .pick("Exposure column", "drug")
        .pick("Exposed value", "new")
        .pick("Outcome column", "bleed")
        .pick("Case value", "yes");
    assertThat(form.entries("Start date")).containsExactly("indexDate", "endDate");
    assertThat(form.bottom("Case value")).isLessThan(FIRST_SCREEN);
  }

  private static Form dates(Form form) {
    return form.pick(EXIT, "endDate").pick("Start date (time zero)", "indexDate");
  }

  private static Form definiteOrProbable(Form form) {
    return form.pick("Case value", "definite")
        .tick("Further values mean a case")
        .include("Further case values", "probable");
  }

  @Test
  void aCorrectedCoxModelAndItsReportTakeThirtyGesturesAtMost() throws Exception {
    canvas(COHORT)
        .setUp("table", counted(1, DatesClicksIT::table))
        .setUp(
            "false and missed bleeds",
            counted(
                1,
                form ->
                    form.pick(MISCLASSIFIED, "Outcome: Positive predictive value and sensitivity")
                        .fix("PPV, exposed", "0.9")
                        .fix("PPV, unexposed", "0.7")
                        .fix("Sensitivity", "0.8")))
        .setUp(
            "Cox",
            counted(
                2,
                form ->
                    assertThat(
                            form.pick("Model", COX)
                                .include("Covariates", "age", "sex", "site")
                                .bottom("Covariates"))
                        .isLessThan(FIRST_SCREEN)))
        .setUp("report", counted(1, form -> {}))
        .check();
    assertThat(gestures.get()).isLessThanOrEqualTo(30);
  }

  @Test
  void theNoncasesAreSelected() throws Exception {
    canvas(COHORT)
        .setUp("table", DatesClicksIT::table)
        .setUp(
            "selected",
            form ->
                form.tick("Give the non-cases' selection, not the time's")
                    .fix("Exposed cases", "0.9")
                    .fix("Exposed non-cases", "0.5")
                    .fix("Unexposed non-cases", "0.8"))
        .setUp("Poisson", form -> form.include("Covariates", "age"))
        .check();
  }

  @Test
  void severalValuesMergedLevelsAndAPattern() throws Exception {
    canvas(COHORT)
        .setUp(
            "merged sites",
            form -> {
              dates(definiteOrProbable(form.pick("Case (event) column", "ending")))
                  .include("Covariates", "drug", "age", "site");
              form.add("Add categorical covariate")
                  .pick("Covariate", "drug")
                  .pick("Reference level", "old");
              form.add("Merge levels")
                  .pick("Covariate", "site")
                  .include("Levels to merge", "North", "West");
            })
        .setUp(
            "by pattern",
            form -> {
              assertThat(form.bottom("Covariates")).isLessThan(FIRST_SCREEN);
              dates(form.pick("Case (event) column", "bleed"))
                  .choose("Covariates", "Wildcard")
                  .type("Covariates", "s*");
            })
        .setUp(
            "competing",
            form -> {
              assertThat(form.bottom("Specificity")).isLessThan(FIRST_SCREEN);
              dates(form)
                  .pick("Cause column", "ending")
                  .pick("Cause of interest", "definite")
                  .tick("Further values are of interest")
                  .include("Further causes of interest", "probable")
                  .pick("Censored value", "well")
                  .tick("Further values mean censored")
                  .include("Further censored values", "moved")
                  .include("Covariates", "age");
            })
        .check();
  }

  @Test
  void theDialogsSayWhatIsMissing() throws Exception {
    Canvas canvas =
        canvas(COHORT)
            .setUp(
                "definite or probable",
                form ->
                    definiteOrProbable(
                            form.pick("Exposure column", "drug")
                                .pick("Exposed value", "new")
                                .pick("Outcome column", "ending"))
                        .pick("Non-cases are", "All others"));
    canvas.tryOut(
        "no follow-up",
        "",
        form ->
            assertThat(
                    form.pick("Model", COX + ": needs follow-up")
                        .says("In Contingency Table, under 'Follow-up'"))
                .isTrue());
    canvas.tryOut(
        "unread dates",
        "",
        form ->
            assertThat(
                    form.pick("Follow-up", "A start and an end date")
                        .pick("Start date", "from")
                        .says("String to Date&Time"))
                .isTrue());
  }
}
