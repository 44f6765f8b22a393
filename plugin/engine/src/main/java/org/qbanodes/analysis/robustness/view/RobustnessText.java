package org.qbanodes.analysis.robustness.view;

import java.util.List;
import org.qbanodes.analysis.robustness.Robustness;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** Robustness values as tables and sentences. */
public final class RobustnessText {
  private RobustnessText() {}

  public static void write(Sheet page, Robustness result) {
    Robustness.Options options = result.options();
    String interval = "Coefficient (" + Digits.level(options.level()) + " CI)";
    List<List<String>> rows =
        result.coefficients().stream()
            .limit(page.maxRows())
            .map(
                own ->
                    List.of(
                        own.term(),
                        Digits.withInterval(own.observed(options.level())),
                        Digits.count(own.df()),
                        Digits.percent(own.partialR2()),
                        Digits.percent(result.ofEstimate(own)),
                        Digits.percent(result.ofInterval(own))))
            .toList();
    page.heading("Robustness values")
        .caption("Robustness values of the coefficients and of their intervals")
        .grid(
            "llr",
            List.of("", interval, "df", "Partial\nR²", "Robustness\nvalue", "Of the\ninterval"),
            rows)
        .more(rows.size(), result.coefficients().size(), "terms", "robustness")
        .paragraph(
            "A robustness value is the least share of the remaining variance, of both the exposure and the outcome, that an unmeasured confounder would have to explain to move the coefficient or its interval to %s (Cinelli and Hazlett 2020). It needs the usual least-squares standard error, not a robust one."
                .formatted(CommonText.parameter(options.trueValue())))
        .notes(result.notes());
    if (!options.confounders().isEmpty()) {
      corrected(page, result, interval);
    }
  }

  private static void corrected(Sheet page, Robustness result, String interval) {
    List<Robustness.Confounder> confounders = result.options().confounders();
    List<List<String>> rows =
        result.coefficients().stream()
            .flatMap(
                own ->
                    confounders.stream()
                        .map(
                            confounder ->
                                List.of(
                                    own.term(),
                                    CommonText.parameter(confounder.r2Exposure()),
                                    CommonText.parameter(confounder.r2Outcome()),
                                    Digits.withInterval(result.corrected(own, confounder)))))
            .limit(page.maxRows())
            .toList();
    page.heading("Corrected for the stated confounders")
        .caption("The coefficients, if the confounder were in the regression")
        .grid("lrrl", List.of("", "Partial R²,\nexposure", "Partial R²,\noutcome", interval), rows)
        .more(rows.size(), result.coefficients().size() * confounders.size(), "rows", "estimates")
        .note("Each confounder is taken to have moved the coefficient away from the true value.");
  }
}
