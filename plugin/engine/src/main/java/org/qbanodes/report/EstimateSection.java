package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.qbanodes.common.Keyed;
import org.qbanodes.common.ResultTable;
import org.qbanodes.correction.Chain;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.exposurelevels.MatrixCorrection;
import org.qbanodes.published.EstimateCorrection;
import org.qbanodes.regression.Regression;
import org.qbanodes.report.chart.Axis;
import org.qbanodes.report.chart.Colour;
import org.qbanodes.report.chart.Forest;
import org.qbanodes.report.chart.Forest.Mark;
import org.qbanodes.report.chart.Forest.Row;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.report.text.EstimateText;
import org.qbanodes.report.text.RegressionText;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.table.Measure;

/** Forest plots of estimates that come as rows: corrected, from a regression, or by level. */
final class EstimateSection {
  private EstimateSection() {}

  static void corrected(Html page, EstimateCorrection result, Chain chain, double level) {
    ResultTable table = result.table();
    int size = table.rows().size();
    boolean scenarios = !chain.scenarioColumns().isEmpty();
    List<Row> rows = new ArrayList<>();
    List<Measure> measures = new ArrayList<>();
    for (int i = 0; i < Math.min(size, 2 * page.maxRows()); i++) {
      String stage = table.text(i, "stage");
      Estimate estimate = Estimate.of(table, i);
      measures.add(estimate.measure());
      if (stage.equals("observed") && !table.text(i, "term").isEmpty()) {
        rows.add(Row.heading(table.text(i, "term")));
      }
      int row = i;
      String values =
          scenarios && !stage.equals("observed")
              ? chain.scenarioColumns().stream()
                  .map(name -> CommonText.parameter(table.number(row, name)))
                  .collect(Collectors.joining("; ", " (", ")"))
              : "";
      String label = EstimateText.stageName(stage, chain.isRandom()) + values;
      rows.add(
          switch (stage) {
            case "observed" -> Row.of(label, Mark.SQUARE, Colour.BLACK, estimate);
            case "corrected" -> Row.of(label, Mark.SQUARE, Colour.BLUE, estimate);
            default ->
                Row.of(
                    label,
                    Mark.CIRCLE,
                    SimulationSection.colour(Keyed.parse(ErrorStage.class, "stage", stage)),
                    estimate);
          });
    }
    Measure measure = measures.get(0);
    boolean mixed = measures.stream().anyMatch(other -> other != measure);
    Forests.figure(
        page,
        Forest.of(
            measure,
            mixed ? "Ratio (log scale)" : Axis.title(measure),
            List.of(
                "", (mixed ? "Ratio" : measure) + " (" + Digits.level(level) + " interval)", ""),
            rows),
        "Estimates before and after the corrections. Squares have confidence intervals"
            + (result.simulations().isEmpty()
                ? "."
                : ", and circles are medians with simulation intervals.")
            + (scenarios
                ? " In brackets are the scenario's values, in the order of the table below."
                : "")
            + (measures.size() < size
                ? " Only the first %s of %s rows are drawn."
                    .formatted(measures.size(), Digits.count(size))
                : ""));
  }

  static void regression(Html page, Regression regression) {
    ResultTable terms = regression.terms();
    Measure measure = Estimate.of(terms, 0).measure();
    int size = terms.rows().size();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(size, Html.MAX_STRATA); i++) {
      rows.add(
          Row.of(RegressionText.name(terms, i), Mark.SQUARE, Colour.BLACK, Estimate.of(terms, i))
              .ending(Digits.p(terms.number(i, "p"))));
    }
    boolean numeric = IntStream.range(0, size).anyMatch(i -> terms.text(i, "reference").isEmpty());
    Forests.figure(
        page,
        Forest.of(
            measure,
            List.of(
                "Term", Forests.header(measure, regression.summary().number(0, "confidence")), "p"),
            rows),
        "The "
            + measure.label()
            + " of each term"
            + (size > 1 ? ", adjusted for the others." : ".")
            + (numeric ? " For a numeric covariate it is that of one unit more." : "")
            + (rows.size() < size
                ? " Only the first %s of %s terms are drawn.".formatted(rows.size(), size)
                : ""));
  }

  static void levels(Html page, MatrixCorrection result, Measure measure, double level) {
    ResultTable all = result.estimates().where("measure", measure.key());
    ResultTable observed = all.where("stage", "observed");
    ResultTable corrected = all.where("stage", "corrected");
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < observed.rows().size(); i++) {
      rows.add(Row.heading(observed.text(i, "level")));
      rows.add(Row.of("Observed", Mark.SQUARE, Colour.BLACK, Estimate.of(observed, i)));
      rows.add(Row.of("Corrected", Mark.SQUARE, Colour.BLUE, Estimate.of(corrected, i)));
    }
    Forests.figure(
        page,
        Forest.of(measure, List.of("Level", Forests.header(measure, level), ""), rows),
        "The "
            + measure.label()
            + " of each level against "
            + observed.text(0, "reference")
            + ", before and after the correction.");
  }
}
