package org.qbanodes.analysis.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.qbanodes.analysis.plan.Plans.RESINS;
import static org.qbanodes.analysis.plan.Plans.WTC;
import static org.qbanodes.analysis.plan.Plans.cohort;
import static org.qbanodes.analysis.plan.Plans.run;
import static org.qbanodes.analysis.plan.Plans.steps;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.tables.view.StudyViews;
import org.qbanodes.common.result.Notice;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.Digits;

/** What a report says. It needs no browser. */
class ReportTest {
  private static String report(String plan) {
    return Report.of(run(plan)).compact();
  }

  @Test
  void statesTheDataTheAssumptionsAndHowItWasRun() {
    assertThat(report(Gallery.MULTIPLE_BIAS))
        .containsSubsequence(
            "Warning",
            "were discarded",
            "Uncorrected beside corrected results",
            "95% simulation interval",
            "1.73 (1.53 to 1.97)",
            "hold only under the stated assumptions",
            "a cohort of 25,748 people with 926 cases",
            "(1) non-differential outcome misclassification, with sensitivity ~ beta(90, 10)",
            "(2) unmeasured confounding",
            "5,000 iterations (seed 1)",
            "from percentile 2.5 to percentile 97.5",
            "Asthma was self-reported.",
            "none was given.",
            "step 1: negative unexposed cases",
            "Made with QBA Nodes for KNIME 1.",
            "id=\"plan\"")
        .doesNotContain("Simulate to include");
  }

  @Test
  void theMethodsFollowTheSettings() {
    String differential =
        "exposure-misclassification, sensitivityCases: 0.9, sensitivityNoncases: 0.8,"
            + " specificity: 'beta(99, 1)'";
    String plan = RESINS + steps(differential) + "confidence: 0.9\n";
    assertThat(report(plan))
        .contains(
            "139 cases and 1,202 controls",
            "for differential exposure misclassification",
            "sensitivity in controls = 0.8",
            "90% confidence intervals by the delta method",
            "Simulate to include")
        .doesNotContain("simulation interval", "95% CI");
    assertThat(report(plan + "psa: {iterations: 200, seed: 7, randomError: reclassify}"))
        .contains("reclassifying people", "90% simulation interval, from percentile 5 to");
    assertThat(report(RESINS)).contains("No bias was corrected").doesNotContain("We corrected");
  }

  @Test
  void aParameterIsStatedForEveryStratum() {
    StringBuilder values = new StringBuilder();
    for (int stratum = 1; stratum <= 20; stratum++) {
      values.append("s").append(stratum).append(": 1.").append(stratum + 10).append(", ");
    }
    assertThat(
            report(
                Gallery.manyStrata(20) + steps("selection, factor: {byStratum: {" + values + "}}")))
        .containsPattern("Selection factor, s19</td><td>factor</td><td[^>]*>1.29<");
  }

  @Test
  void eachEstimateWithoutAnIntervalIsMarkedAndExplained() {
    assertThat(StudyViews.contingencyTable(run(cohort(6, 0, 14, 20)).result()).compact())
        .containsSubsequence(">∞ †<", ">∞ †<", ">† No interval");
  }

  @Test
  void eachStratumStandsBesideItsOwnCorrection() {
    PlanResult split = run(cohort(20, 10, 80, 90, 30, 30, 70, 270) + steps(Gallery.CONFOUNDER));
    assertThat(StudyViews.correction(split.result(), split.tipping()).compact())
        .containsSubsequence(">s1<", ">s1, confounder absent<", ">s2<", ">s2, confounder present<");
    PlanResult many =
        run(
            Gallery.manyStrata(8)
                + steps("outcome-misclassification, sensitivity: 0.5, specificity: 1"));
    assertThat(StudyViews.correction(many.result(), many.tipping()).compact())
        .containsSubsequence(">s2<", ">7 → 14<", ">41 → 34<", ">5 → 10<", ">51 → 46<", ">s3<");
  }

  @Test
  void drawsNoTornadoFromMediansThatAreImpossible() {
    String step = "outcome-misclassification, sensitivity: 0.9, specificity: 'uniform(0.93, 1)'";
    assertThat(report(WTC + steps(step) + "psa: {iterations: 1000, seed: 1}"))
        .contains("There is no tornado plot", "data-chart=\"Parameters")
        .doesNotContain("data-chart=\"Tornado");
  }

  @Test
  void whatIsNotDrawnIsSaid() {
    assertThat(report(Gallery.manyStrata(2000)))
        .contains(
            "Only the first 400 of 2,000 strata are drawn",
            "Only the first 400 of 2,000 strata are listed",
            "too long to print");
  }

  @Test
  void staysSmallAtTenMillionIterations() {
    Page page =
        Report.of(
            run(
                WTC
                    + steps("selection, factor: 'uniform(1, 1.5)'")
                    + "psa: {iterations: 10000000, seed: 1, randomError: conventional}"));
    assertThat(page.compact()).contains("10,000,000 iterations", "the first 100,000 iterations");
    assertThat(page.compact().getBytes(UTF_8).length).isLessThan(80_000);
    assertThat(page.html().getBytes(UTF_8).length).isLessThan(1_100_000);
  }

  @Test
  void aSavedPageGetsItsLibraryBackAndOneWithoutChartsNeedsNone() {
    PlanResult result = run(WTC);
    String saved = StudyViews.mantelHaenszel(result.stratified()).compact();
    assertThat(saved).doesNotContain("Apache Software Foundation");
    assertThat(Page.restore(saved)).contains("Apache Software Foundation");
    Page plain = StudyViews.contingencyTable(result.result());
    assertThat(plain.html()).isEqualTo(plain.compact());
  }

  @Test
  void aPageThatTheFirstReleaseSavedStillOpens() {
    String saved =
        "<ul class=\"warnings\"></ul><!-- warnings --><script id=\"library\"></script>end";
    assertThat(Page.restore(saved))
        .startsWith("<ul class=\"warnings\"></ul><!-- warnings --><script>")
        .contains("Apache Software Foundation")
        .endsWith("</script>end");
    assertThat(Page.restore("")).isEmpty();
  }

  @Test
  void aWarningIsShownOnceAndAsText() {
    Notice notice = new Notice("odd", Gallery.MARKUP, "Look.");
    List<Notice> warnings = List.of(notice, notice);
    assertThat(Report.of(run(WTC)).withNotices(warnings).withNotices(warnings).compact())
        .containsOnlyOnce("<li>&lt;/script&gt;&lt;b&gt;x <span class=\"fix\">Look.</span></li>")
        .contains("1 warning, below");
  }

  @ParameterizedTest
  @CsvSource({
    "1.64, 1.004, 2.66, 1.640 (1.004 to 2.660)",
    "0.8, 0.64, 0.9996, 0.8000 (0.6400 to 0.9996)",
    "1.00002, 1.00001, 1.00003, 1.00002 (1.00001 to 1.00003)",
    "1.5, 1, 2.25, 1.50 (1.00 to 2.25)",
    "1.001, 0.8, 1.25, 1.00 (0.80 to 1.25)",
    "Infinity, 1.38, Infinity, ∞ (1.38 to ∞)"
  })
  void roundingNeverHidesOnWhichSideOfOneALimitLies(
      double estimate, double lower, double upper, String printed) {
    assertThat(Digits.withInterval(estimate, lower, upper, true)).isEqualTo(printed);
  }
}
