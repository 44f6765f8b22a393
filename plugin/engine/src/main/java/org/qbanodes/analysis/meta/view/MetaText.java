package org.qbanodes.analysis.meta.view;

import java.util.List;
import java.util.function.Consumer;
import org.qbanodes.analysis.meta.Heterogeneity;
import org.qbanodes.analysis.meta.MetaAnalysis;
import org.qbanodes.analysis.meta.PooledResult;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** A meta-analysis as tables and sentences. */
public final class MetaText {
  /** With fewer databases than this, τ² is too uncertain to be taken at its value. */
  private static final int FEW = 5;

  /** So many terms or scenarios are shown. */
  static final int MAX_SHOWN = 20;

  private MetaText() {}

  public static void write(Sheet page, MetaAnalysis analysis) {
    write(page, analysis, result -> {});
  }

  /** With a figure above each comparison's tables. */
  static void write(Sheet page, MetaAnalysis analysis, Consumer<PooledResult> figure) {
    for (PooledResult result : analysis.results().stream().limit(MAX_SHOWN).toList()) {
      String label = result.comparison().label();
      page.heading("Meta-analysis" + (label.isEmpty() ? "" : " of " + label));
      figure.accept(result);
      databases(page, result, analysis.level());
      pooled(page, result, analysis.level());
    }
    page.more(MAX_SHOWN, analysis.results().size(), "terms or scenarios", "estimates");
    page.heading("Method")
        .paragraph(
            "The databases are weighted by inverse variance, on the log scale for a ratio. The fixed effect assumes one true effect in all. The random-effects estimate is the mean of true effects that vary, with their variance τ² by restricted maximum likelihood, and with Knapp and Hartung's interval, whose factor is kept at 1 or more. The prediction interval is for the true effect in a further database. The databases must not hold the same people.");
    analysis.notes().forEach(page::paragraph);
  }

  /** Such as "RR (95% CI)". */
  static String header(PooledResult result, double level) {
    return "%s (%s %s)"
        .formatted(
            result.random().measure(),
            Digits.level(level),
            result.isSimulated() ? "interval" : "CI");
  }

  private static void databases(Sheet page, PooledResult result, double level) {
    List<List<String>> rows =
        result.databases().stream()
            .limit(page.maxStrata())
            .map(
                own ->
                    List.of(
                        own.database().name(),
                        Digits.withInterval(own.database().estimate()),
                        Digits.percent(own.random()),
                        Digits.percent(own.fixed())))
            .toList();
    page.caption("The databases and their weights")
        .grid(
            "llr",
            List.of("Database", header(result, level), "Weight,\nrandom", "Weight,\nfixed"),
            rows)
        .more(rows.size(), result.databases().size(), "databases", "databases");
  }

  private static void pooled(Sheet page, PooledResult result, double level) {
    Heterogeneity spread = result.heterogeneity();
    if (spread == null) {
      page.paragraph(result.random().note());
      return;
    }
    page.caption("Pooled " + result.random().measure().label())
        .grid(
            "l",
            List.of("Pooled", header(result, level)),
            List.of(
                List.of("Random effects", Digits.withInterval(result.random())),
                List.of("Fixed effect", Digits.withInterval(result.fixed())),
                List.of("Prediction interval", Digits.interval(result.prediction()))))
        .paragraph(
            "Heterogeneity: I² %s; τ² %s (%s CI %s); Q %s with %s df, p %s."
                .formatted(
                    Digits.percent(spread.i2()),
                    Digits.significant(spread.tau2(), 3),
                    Digits.level(level),
                    Digits.interval(spread.tau2Lower(), spread.tau2Upper(), false),
                    Digits.decimals(spread.q(), 2),
                    spread.df(),
                    Digits.p(spread.p())));
    if (result.isSimulated()) {
      page.note(
          "The pooled results are the medians and the simulation intervals of %s iterations."
              .formatted(Digits.count(result.iterations())));
    }
    if (result.usable() < FEW) {
      page.note(
          "%s databases say little about how much the effect varies, so the random-effects and the prediction interval are wide."
              .formatted(result.usable()));
    }
  }
}
