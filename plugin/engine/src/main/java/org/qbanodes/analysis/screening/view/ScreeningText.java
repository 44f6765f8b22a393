package org.qbanodes.analysis.screening.view;

import java.util.List;
import java.util.Map;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsText;
import org.qbanodes.analysis.eventtimes.view.RiskText;
import org.qbanodes.analysis.screening.Counts;
import org.qbanodes.analysis.screening.Curve;
import org.qbanodes.analysis.screening.Group;
import org.qbanodes.analysis.screening.Grouping;
import org.qbanodes.analysis.screening.Incidences;
import org.qbanodes.analysis.screening.Landmark;
import org.qbanodes.analysis.screening.ScreeningResult;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.LeftOutText;
import org.qbanodes.presentation.text.Sheet;

/** An analysis of imperfect tests, for a reader. */
public final class ScreeningText {
  public static final String TITLE = "Imperfect tests";
  public static final String RATIOS = "Hazard ratios";
  public static final String INCIDENCE = "Cumulative incidence";

  private ScreeningText() {}

  public static void write(Sheet page, ScreeningResult result) {
    data(page.heading(TITLE), result);
    if (hasRatios(result)) {
      ratios(page.heading(RATIOS), result);
    }
    if (result.hasEstimates()) {
      incidence(page.heading(INCIDENCE), result);
    }
    LeftOutText.write(page, result.leftOut());
  }

  public static boolean hasRatios(ScreeningResult result) {
    return result.hasEstimates() && !result.settings().covariates().isEmpty();
  }

  /** The tests, how their times were grouped, and the parameters. */
  public static void data(Sheet page, ScreeningResult result) {
    if (!result.hasEstimates()) {
      page.paragraph("The data give no estimate.");
      return;
    }
    Counts counts = result.counts();
    page.paragraph(
        "People: %s, of whom %s had a positive test (%s). %s %s"
            .formatted(
                Digits.count(counts.people()),
                Digits.count(counts.positivePeople()),
                result.positive(),
                counts.isOneTestEach()
                    ? "Each was tested once."
                    : "Tests: %s, with %s positive."
                        .formatted(
                            Digits.count(counts.tests()), Digits.count(counts.positiveTests())),
                grouping(result)));
    page.paragraph(
        counts.retests() == 0
            ? "The uncorrected analysis takes every result as true."
            : "The uncorrected analysis takes a person's first positive test as true. Later tests, which it ignores: %s."
                .formatted(Digits.count(counts.retests())));
    CorrectedTermsText.parameters(page, result.ratios());
  }

  private static String grouping(ScreeningResult result) {
    Grouping grouping = result.grouping();
    String times = "Different test times: " + Digits.count(result.counts().testTimes());
    if (!grouping.isGrouped() || (grouping.isIsotonic() && !hasRatios(result))) {
      return times + ", not grouped.";
    }
    return "%s, grouped%s into %s."
        .formatted(
            times,
            grouping.isIsotonic() ? " for the hazard ratios" : "",
            grouping.intervals() == 1
                ? "1 interval with a constant hazard"
                : grouping.intervals()
                    + " intervals, each with about as many tests and a constant hazard");
  }

  public static void ratios(Sheet page, ScreeningResult result) {
    CorrectedTermsText.results(page, result.ratios(), "terms", "simulation");
    page.note("Proportional hazards, by maximum likelihood.");
  }

  public static void incidence(Sheet page, ScreeningResult result) {
    Incidences incidences = result.incidences();
    CorrectedTerms<Map<Group, Curve>> corrected = incidences.corrected();
    RiskText.table(
            page.caption("Cumulative incidence of the event"),
            incidences,
            incidences.landmarks(),
            List.of("When", "Tested then\nor later"),
            at -> label(result, at),
            Landmark::followed)
        .note(
            (result.grouping().isIsotonic()
                    ? "Isotonic regression, with likelihood ratio intervals"
                    : "Maximum likelihood estimates")
                + (hasRatios(result) ? ", not adjusted for the covariates." : ".")
                + (result.grouping().isIsotonic()
                    ? " The first and the last step may rest on very few tests."
                    : ""));
    if (corrected.isSimulated() && !hasRatios(result)) {
      page.note(CorrectedTermsText.settings(corrected));
    }
  }

  public static String label(ScreeningResult result, Landmark at) {
    return RiskText.label(result.settings().group(), at.group().name(), at.time());
  }
}
