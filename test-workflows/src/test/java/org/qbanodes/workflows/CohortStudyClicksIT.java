package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Cohort studies with follow-up: weights, risks, losses and missing values. */
class CohortStudyClicksIT extends ClickTest {
  private static final String OPTIONS = "definitions/adjusted-options";
  private static final String COVARIATES = "Covariates";
  private static final String WEIGHTS = "Propensity weights";
  private static final String COX = "Cox (hazard ratio)";
  private static final String SELECTION = "Selection is given by";
  private static final String KIDNEY = "kidney_disease";
  private static final String PRIOR_BLEED = "prior_bleed";

  private static void newUsers(Form form) {
    form.pick("Follow-up", "A start and an end date")
        .pick("Start date", "cohort_start_date")
        .pick("End date", "cohort_end_date")
        .pick("Exposure column", "drug_concept_id")
        .pick("Exposed value", "2000000102")
        .pick("Outcome column", "bleed")
        .pick("Case value", "1");
  }

  private static Form trialAndRegistry(Form form) {
    return form.pick("Follow-up", "Its length, in a column")
        .pick("Follow-up time column", "months")
        .pick("Exposure column", "arm")
        .pick("Exposed value", "trial")
        .pick("Outcome column", "died")
        .pick("Case value", "1");
  }

  private static Form categorical(Form form, String covariate) {
    return form.add("Add categorical covariate").pick("Covariate", covariate);
  }

  private static void splineOfAge(Form form) {
    form.add("Add spline").pick("Numeric covariate", "age");
  }

  private static void interaction(Form form) {
    form.add("Add interaction")
        .pick("First covariate", KIDNEY)
        .pick("Second covariate", PRIOR_BLEED);
  }

  private static Form report(Form form, String title, String data) {
    return form.type("Title", title).type("Data file", data).type("File", "data/report.html");
  }

  @Test
  void aNewUserCohortStudy() throws Exception {
    canvas("definitions/new-users")
        .setUp("Drug and bleeding", CohortStudyClicksIT::newUsers)
        .setUp(
            "False and missed bleeds",
            form -> {
              form.pick(MISCLASSIFIED, "Outcome: Positive predictive value and sensitivity");
              form.state("PPV, exposed", BETA).type("Alpha", "92").type("Beta", "8");
              form.state("PPV, unexposed", BETA).type("Alpha", "87").type("Beta", "13");
              form.tick("Sensitivity is differential")
                  .fix("Sensitivity, exposed", "0.9")
                  .fix("Sensitivity, unexposed", "0.8");
            })
        .setUp(
            "Smoking",
            form -> {
              triangle(form, EFFECT, "1.5", "1.8", "2.1");
              form.fix("Prevalence, exposed", "0.3").fix("Prevalence, unexposed", "0.2");
            })
        .setUp(
            "Weighted hazard ratio",
            form -> {
              form.pick("Model", WEIGHTS);
              assertThat(form.bottom(COVARIATES)).isLessThan(FIRST_SCREEN);
              form.include(COVARIATES, "age", "gender_concept_id", KIDNEY, PRIOR_BLEED);
              categorical(form, "gender_concept_id");
              splineOfAge(form);
              form.pick("Headline measure", "Hazard ratio")
                  .tick("Give risks by a horizon")
                  .choose("Benchmarks", "Each covariate");
            })
        .setUp(
            "data/report.html",
            form ->
                report(form, "The new drug and bleeding", "cohort.csv")
                    .tick("Include E-values")
                    .tick("The outcome is common"))
        .check();
  }

  @Test
  void anExternalControlArm() throws Exception {
    canvas("definitions/external-control")
        .setUp("Arm and death", form -> trialAndRegistry(form).pick("Unit of time", "Months"))
        .setUp(
            "Missing scores",
            form ->
                form.pick(SELECTION, "Missing covariate: shift of its imputed values")
                    .type("Covariate with missing values", "ecog")
                    .state("Shift, unexposed", "List of values")
                    .type("Values", "0 0.7 1.4"))
        .setUp(
            "Lost patients",
            form -> {
              form.pick(SELECTION, "Informative censoring")
                  .type("Column that tells why follow-up ended", "end_reason")
                  .type("Values that mean lost, one on each line", "lost")
                  .state("HR if lost, exposed", "List of values")
                  .type("Values", "1 1.5 2 3");
              form.type("Justification", "They may leave because their disease has progressed.");
            })
        .setUp(
            "Imputed and weighted",
            form -> {
              form.pick("Model", WEIGHTS)
                  .choose("Target population", "The exposed")
                  .include(COVARIATES, "age", "prior_lines", "ecog");
              categorical(form, "ecog").pick("Reference level", "0");
              form.choose("Missing covariates", "Impute")
                  .tick("Give risks by a horizon")
                  .type("Horizon", "12")
                  .tick("Find a tipping point")
                  .pick("Parameter to vary", "Step 2: Hazard ratio (exposed)")
                  .choose("What reaches the target", "Upper limit")
                  .pick("Further table", "Tipping points");
            })
        .setUp(
            "data/report.html",
            form -> report(form, "The trial against registry controls", "patients.csv"))
        .check();
  }

  @Test
  void trimmingClustersSubgroupsAndTerms() throws Exception {
    canvas(OPTIONS)
        .setUp("table", CohortStudyClicksIT::newUsers)
        .setUp(
            "matched and trimmed",
            form -> {
              form.pick("Model", WEIGHTS)
                  .choose("Target population", "Matching")
                  .include(COVARIATES, "age", KIDNEY, PRIOR_BLEED);
              interaction(form);
              form.pick("Headline measure", "Hazard ratio")
                  .tick("Trim by the propensity score")
                  .type("Lowest score kept", "0.3")
                  .type("Highest score kept", "0.7");
            })
        .setUp(
            "clustered",
            form ->
                form.pick("Model", COX)
                    .include(COVARIATES, "age", KIDNEY, PRIOR_BLEED)
                    .pick("Cluster column", "care_site_id")
                    .pick("Subgroup column", "gender_concept_id")
                    .choose("Benchmarks", "Groups")
                    .add("Add group")
                    .type("Name of the group", "history")
                    .include("Covariates of the group", KIDNEY, PRIOR_BLEED))
        .setUp(
            "curved",
            form -> {
              form.pick("Case (event) column", "bleed")
                  .pick(EXIT, "cohort_end_date")
                  .pick("Start date (time zero)", "cohort_start_date")
                  .include(COVARIATES, "drug_concept_id", "age", KIDNEY, PRIOR_BLEED);
              categorical(form, "drug_concept_id");
              splineOfAge(form);
              interaction(form);
            })
        .check();
  }

  @Test
  void anIndicatorAndMissingOutcomes() throws Exception {
    canvas(OPTIONS)
        .setUp("arms", CohortStudyClicksIT::trialAndRegistry)
        .setUp(
            "indicator",
            form -> {
              categorical(form.pick("Model", COX).include(COVARIATES, "age", "ecog"), "ecog");
              form.choose("Missing covariates", "Indicator");
            })
        .setUp(
            "counted",
            form ->
                form.pick("Exposure column", "drug")
                    .pick("Exposed value", "1")
                    .pick("Outcome column", "event")
                    .pick("Case value", "1")
                    .pick("Count column", "n"))
        .setUp(
            "missing outcomes",
            form ->
                form.pick(SELECTION, "Missing outcome: odds ratio in each arm")
                    .fix("Odds ratio, exposed", "2"))
        .check();
  }
}
