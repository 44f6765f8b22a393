package org.qbanodes.analysis.meta.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.meta.DatabaseEstimate;
import org.qbanodes.analysis.meta.MetaAnalysis;
import org.qbanodes.analysis.meta.PooledResult;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.chart.Forest.Mark;
import org.qbanodes.presentation.chart.Forest.Row;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.page.Page;
import org.qbanodes.presentation.text.Digits;

/** The page of a meta-analysis, with a forest plot for each term and scenario. */
public final class MetaView {
  private MetaView() {}

  public static Page of(MetaAnalysis analysis) {
    Html page = new Html("Meta-analysis", "");
    MetaText.write(page, analysis, result -> forest(page, result, analysis.level()));
    return page.page(headline(analysis), analysis.warnings());
  }

  private static Headline headline(MetaAnalysis analysis) {
    PooledResult first = analysis.results().get(0);
    String level = Digits.level(analysis.level());
    String interval =
        level + (first.isSimulated() ? " simulation interval" : " confidence interval");
    String measure = first.random().measure().label();
    if (analysis.results().size() > 1) {
      return Headline.ofPeers(
          "Pooled " + measure + ", random effects",
          analysis.results().stream()
              .map(result -> Line.of(result.comparison().label(), result.random(), interval))
              .toList(),
          "terms or scenarios",
          "");
    }
    return Headline.of(
        "Pooled %s of %s databases".formatted(measure, first.usable()),
        List.of(
            Line.of("Random effects", first.random(), interval),
            Line.of("Fixed effect", first.fixed(), interval),
            Line.range(
                "A further database", first.prediction().noting(level + " prediction interval"))),
        String.join(" ", analysis.notes().stream().limit(1).toList()));
  }

  private static void forest(Html page, PooledResult result, double level) {
    List<Row> rows = new ArrayList<>();
    for (PooledResult.Weighted own : result.databases().stream().limit(Html.MAX_STRATA).toList()) {
      DatabaseEstimate database = own.database();
      Row row =
          Row.of(
              database.name(),
              result.isSimulated() ? Mark.CIRCLE : Mark.SQUARE,
              Colour.BLACK,
              database.estimate());
      rows.add(database.isUsable() ? row.weighing(own.random()) : row.ending("left out"));
    }

    if (result.heterogeneity() != null) {
      rows.add(Row.of("Random effects", Mark.DIAMOND, Colour.BLUE, result.random()));
      rows.add(Row.of("Fixed effect", Mark.DIAMOND, Colour.BLACK, result.fixed()));
      Estimate further = result.prediction();
      rows.add(
          Row.of(
              "Prediction interval",
              Mark.RANGE,
              Colour.BLUE,
              new Estimate(further.measure(), Double.NaN, further.lower(), further.upper(), "")));
    }
    Forests.figure(
        page,
        Forest.of(
            result.random().measure(),
            List.of("Database", MetaText.header(result, level), "Weight"),
            rows),
        "The %s in each database, with its weight under random effects. Diamonds are the pooled estimates."
            .formatted(result.random().measure().label()));
  }
}
