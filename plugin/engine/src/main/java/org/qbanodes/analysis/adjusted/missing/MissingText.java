package org.qbanodes.analysis.adjusted.missing;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.missing.MissingData.Cells;
import org.qbanodes.analysis.adjusted.missing.MissingData.Lacking;
import org.qbanodes.analysis.adjusted.missing.MissingData.PooledEffect;
import org.qbanodes.data.table.Design;
import org.qbanodes.model.family.ModelOptions;
import org.qbanodes.model.imputation.Missing;
import org.qbanodes.model.imputation.RubinsRules;
import org.qbanodes.model.imputation.ValueSummary;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Layer;
import org.qbanodes.presentation.chart.Plot;
import org.qbanodes.presentation.chart.Scale;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** {@link MissingData} for a reader. */
record MissingText(MissingData data, AdjustedResult result) {
  /** The exposed first, and within an arm the cases. */
  private static final int[] CELLS = {0, 2, 1, 3};

  private static final int MAX_PLOTTED = 30;

  private ModelOptions options() {
    return result.adjustment().options();
  }

  /**
   * @param plot draws what stands after the table of the imputed values
   */
  void write(Sheet page, Runnable plot) {
    page.heading("Missing covariates");
    page.paragraph(
        "%s. %s"
            .formatted(
                howMany(),
                switch (Missing.of(options())) {
                  case EXCLUDE -> "They were left out.";
                  case INDICATOR -> "They were kept, with an indicator for each missing value.";
                  case IMPUTE ->
                      "Their values were imputed %s times."
                          .formatted(Missing.imputations(options()));
                }));
    counts(page);
    if (data.cycles() > 0) {
      values(page);
      plot.run();
      variances(page);
    }
  }

  private String howMany() {
    return "Of %s people, %s (%s) lacked a covariate"
        .formatted(
            Digits.count(data.people().total()),
            Digits.count(data.lackingAny().total()),
            Digits.percent((double) data.lackingAny().total() / data.people().total()));
  }

  private void counts(Sheet page) {
    List<List<String>> rows = new ArrayList<>();
    for (Lacking own : data.lacking().stream().limit(page.maxRows()).toList()) {
      rows.add(counts(own.covariate(), own.people()));
    }
    int shown = rows.size();
    if (data.lacking().size() > 1) {
      rows.add(counts("Any of them", data.lackingAny()));
    }
    String others = result.chain().design() == Design.CASE_CONTROL ? "controls" : "non-cases";
    page.caption("People who lack a covariate, by recorded exposure and outcome.")
        .grid(
            "lr",
            List.of(
                "Covariate",
                "Exposed\ncases",
                "Exposed\n" + others,
                "Unexposed\ncases",
                "Unexposed\n" + others),
            rows)
        .more(shown, data.lacking().size(), "covariates", "missing");
  }

  private List<String> counts(String name, Cells some) {
    List<String> row = new ArrayList<>(List.of(name));
    for (int cell : CELLS) {
      row.add(
          "%s (%s)"
              .formatted(Digits.count(some.get(cell)), Digits.percent(data.share(some, cell))));
    }
    return row;
  }

  private void values(Sheet page) {
    List<List<String>> rows =
        data.values().stream()
            .limit(page.maxRows())
            .map(
                own ->
                    List.of(
                        name(own),
                        MissingData.arm(own.exposed()),
                        summary(own, own.observedMean(), own.observedDeviation()),
                        summary(own, own.imputedMean(), own.imputedDeviation())))
            .toList();
    page.caption("The observed values beside the imputed ones.")
        .grid("llr", List.of("Covariate", "Arm", "Observed", "Imputed"), rows)
        .more(rows.size(), data.values().size(), "rows", "imputedValues")
        .note(
            "Mean (SD), or the share of a level, over all imputations and before any shift. The two may differ, since the people who lack a value differ in what was recorded. A summary of fewer than %s people is not shown."
                .formatted(ValueSummary.FEWEST));
  }

  private static String name(ValueSummary own) {
    return own.level().isEmpty() ? own.covariate() : own.covariate() + "=" + own.level();
  }

  private static String summary(ValueSummary own, double mean, double deviation) {
    return !own.level().isEmpty() || Double.isNaN(mean)
        ? Digits.percent(mean)
        : "%s (%s)".formatted(Digits.significant(mean, 3), Digits.significant(deviation, 3));
  }

  /** One scale serves numbers and levels alike. */
  void plot(Html page) {
    List<String> names =
        data.values().stream().map(MissingText::name).distinct().limit(MAX_PLOTTED).toList();
    List<Layer> layers = new ArrayList<>(List.of(Layer.vertical("", 0)));
    for (boolean exposed : new boolean[] {true, false}) {
      String arm = CommonText.capital(MissingData.arm(exposed));
      List<Layer.Point> points = new ArrayList<>();
      for (ValueSummary own : data.values()) {
        double difference = standardizedDifference(own);
        if (own.exposed() == exposed && names.contains(name(own)) && Double.isFinite(difference)) {
          String tip = "%s\n%s: %s".formatted(name(own), arm, Digits.decimals(difference, 2));
          points.add(Layer.Point.at(difference, names.indexOf(name(own)), tip));
        }
      }
      layers.add(Layer.points(arm, exposed ? Colour.BLUE : Colour.VERMILION, points));
    }
    page.figure(
        Plot.of(
            Scale.linear("Imputed less observed, in standard deviations"),
            Scale.categories("", names),
            layers),
        "How far the imputed values lie from the observed ones in each arm. A large difference should have a reason in who lacks the value.");
  }

  private static double standardizedDifference(ValueSummary own) {
    double mean = own.observedMean();
    return (own.imputedMean() - mean)
        / (own.level().isEmpty() ? own.observedDeviation() : Math.sqrt(mean * (1 - mean)));
  }

  private void variances(Sheet page) {
    List<List<String>> rows = new ArrayList<>();
    for (PooledEffect own : data.effects()) {
      RubinsRules rules = own.rules();
      rows.add(
          List.of(
              CommonText.capital(own.stage()),
              own.measure().key(),
              Digits.percent(rules.share()),
              Digits.significant(Math.sqrt(rules.variance()), 3),
              Digits.significant(rules.monteCarloError(), 2)));
    }
    page.caption("What imputation adds to the variance.")
        .grid(
            "llr",
            List.of(
                "Stage",
                "Measure",
                "Variance due\nto imputation",
                "Standard\nerror",
                "Monte Carlo\nerror"),
            rows)
        .note(
            "The errors of a ratio are those of its logarithm. The Monte Carlo error is how far the estimate would move with another seed.");
  }

  void methods(Paragraphs prose) {
    prose.say(
        "%s: %s.",
        howMany(),
        CommonText.list(
            data.lacking().stream()
                .map(
                    own ->
                        own.covariate() + " was missing for " + Digits.count(own.people().total()))
                .toList()));
    switch (Missing.of(options())) {
      case EXCLUDE -> prose.say("We left them out (a complete-case analysis).");
      case INDICATOR -> prose.say("We kept them, by the missing-indicator method.");
      case IMPUTE -> imputation(prose);
    }
  }

  private void imputation(Paragraphs prose) {
    prose.say(
        "Assuming that values were missing at random, we imputed them %s times by chained equations (van Buuren 2018; %s; seed %s), from the other covariates, any strata, and the recorded exposure and outcome%s.",
        Missing.imputations(options()),
        data.cycles() == 1 ? "1 cycle" : data.cycles() + " cycles",
        Missing.seed(options()),
        result.chain().design() == Design.PERSON_TIME
            ? ", with the Nelson–Aalen cumulative hazard (White and Royston 2009)"
            : "");
    if (data.values().stream().anyMatch(own -> own.level().isEmpty())) {
      prose.say("Numbers were imputed by Bayesian linear regression with local residual draws.");
    }
    if (data.values().stream().anyMatch(own -> !own.level().isEmpty())) {
      prose.say(
          "Levels were imputed by Bayesian logistic regression, with continuation ratios for more than two.");
    }
    prose.say(
        "We analysed each completed table by itself, and pooled the results by Rubin's rules.");
    data.effects().stream()
        .filter(own -> own.measure() == result.measure())
        .findFirst()
        .ifPresent(
            own ->
                prose.say(
                    "Imputation accounted for %s of the variance of the %s.",
                    Digits.percent(own.rules().share()), own.measure().label()));
  }
}
