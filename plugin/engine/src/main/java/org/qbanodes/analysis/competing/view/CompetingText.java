package org.qbanodes.analysis.competing.view;

import java.util.List;
import org.qbanodes.analysis.competing.Cause;
import org.qbanodes.analysis.competing.CompetingResult;
import org.qbanodes.analysis.competing.Counts;
import org.qbanodes.analysis.competing.Incidences;
import org.qbanodes.analysis.competing.Landmark;
import org.qbanodes.analysis.competing.Reassigned;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.analysis.eventtimes.view.CorrectedTermsText;
import org.qbanodes.analysis.eventtimes.view.RiskText;
import org.qbanodes.data.tabulation.Levels;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.LeftOutText;
import org.qbanodes.presentation.text.Sheet;

/** An analysis of competing events, for a reader. */
public final class CompetingText {
  public static final String TITLE = "Competing events";
  public static final String INCIDENCE = "Cumulative incidence";

  private CompetingText() {}

  public static void write(Sheet page, CompetingResult result) {
    page.heading(TITLE);
    data(page, result);
    if (hasRatios(result)) {
      for (Cause cause : Cause.values()) {
        page.heading(ratiosTitle(result, cause));
        ratios(page, result, cause);
      }
    }
    if (result.hasEstimates()) {
      page.heading(INCIDENCE);
      incidence(page, result);
    }
    LeftOutText.write(page, result.leftOut());
  }

  public static boolean hasRatios(CompetingResult result) {
    return result.hasEstimates() && !result.settings().covariates().isEmpty();
  }

  /** The value of the cause of interest, or "other causes". */
  public static String name(CompetingResult result, Cause cause) {
    return cause == Cause.OF_INTEREST
        ? result.settings().cause().column() + " = " + result.settings().cause().label()
        : "other causes";
  }

  public static String ratiosTitle(CompetingResult result, Cause cause) {
    return "Hazard ratios for " + name(result, cause);
  }

  /** The rows, the events and the parameters. */
  public static void data(Sheet page, CompetingResult result) {
    if (!result.hasEstimates()) {
      page.paragraph("The data give no estimate.");
      return;
    }
    Counts counts = result.counts();
    List<Scenario<Reassigned>> scenarios = result.incidences().scenarios();
    CorrectedFit<Reassigned> only = scenarios.size() == 1 ? scenarios.get(0).fit() : null;
    page.paragraph(
        "Rows: %s. Recorded events: %s with %s, and %s of other causes (%s).%s"
            .formatted(
                Digits.count(counts.rows()),
                Digits.count(counts.ofInterest()),
                name(result, Cause.OF_INTEREST),
                Digits.count(counts.others()),
                Levels.list(counts.otherCauses()),
                only == null
                    ? ""
                    : " %s: %s and %s."
                        .formatted(
                            CorrectedTermsText.correctedName(result.ofInterest()),
                            Digits.decimals(only.details().ofInterest(), 1),
                            Digits.decimals(only.details().others(), 1))));
    CorrectedTermsText.parameters(page, result.ofInterest());
  }

  public static CorrectedTerms<?> terms(CompetingResult result, Cause cause) {
    return cause == Cause.OF_INTEREST ? result.ofInterest() : result.others();
  }

  public static void ratios(Sheet page, CompetingResult result, Cause cause) {
    CorrectedTerms<?> terms = terms(result, cause);
    if (terms.scenarios().stream().noneMatch(Scenario::isPossible)) {
      page.paragraph("There are none. " + terms.scenarios().get(0).problem());
      return;
    }
    if (cause == Cause.OTHER) {
      CorrectedTermsText.results(page, terms, "otherTerms", "otherSimulation");
      return;
    }
    CorrectedTermsText.results(page, terms, "terms", "simulation");
    List<String> strata = result.settings().strata();
    page.note(
        "Cause-specific Cox models%s. Ties: Breslow. Variance: robust after a correction, and otherwise model-based."
            .formatted(strata.isEmpty() ? "" : ", stratified by " + CommonText.list(strata)));
  }

  public static void incidence(Sheet page, CompetingResult result) {
    Incidences incidences = result.incidences();
    CorrectedTerms<?> corrected = incidences.corrected();

    for (Cause cause : Cause.values()) {
      List<Landmark> landmarks =
          incidences.landmarks().stream().filter(each -> each.cause() == cause).toList();
      RiskText.table(
          page.caption("Cumulative incidence of " + name(result, cause)),
          incidences,
          landmarks,
          List.of("Of " + name(result, cause), "At risk"),
          at -> label(result, at),
          Landmark::atRisk);
    }
    page.note("Aalen–Johansen estimates, not adjusted for the covariates.");
    if (corrected.isSimulated() && !hasRatios(result)) {
      page.note(CorrectedTermsText.settings(corrected));
    }
  }

  /** Such as "Time 5", or "drug = 1, time 5". */
  public static String label(CompetingResult result, Landmark at) {
    return RiskText.label(result.settings().group(), at.curves().group(), at.time());
  }
}
