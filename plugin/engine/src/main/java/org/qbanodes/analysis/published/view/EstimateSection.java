package org.qbanodes.analysis.published.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection.LevelResult;
import org.qbanodes.analysis.exposurelevels.view.MatrixText;
import org.qbanodes.analysis.published.CorrectionLine;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.analysis.section.SimulationSection;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.presentation.chart.Axis;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.chart.Forest.Mark;
import org.qbanodes.presentation.chart.Forest.Row;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;

/** Forest plots of estimates that come as rows: corrected, from a regression, or by level. */
public final class EstimateSection {
  private EstimateSection() {}

  public static void corrected(Html page, EstimateCorrection result) {
    int size = result.lines().size();
    boolean scenarios = !result.chain().scenarioColumns().isEmpty();
    List<CorrectionLine> lines = EstimateText.shown(page, result);
    List<Row> rows = new ArrayList<>();
    for (CorrectionLine line : lines) {
      if (line.stage() == CorrectionLine.Stage.OBSERVED && !line.term().isEmpty()) {
        rows.add(Row.heading(line.term()));
      }
      String values =
          line.values().isEmpty()
              ? ""
              : line.values().stream()
                  .map(CommonText::parameter)
                  .collect(Collectors.joining("; ", " (", ")"));
      String label = EstimateText.stageName(line.stage(), result.chain()) + values;
      Estimate estimate = line.estimate();
      rows.add(
          switch (line.stage()) {
            case OBSERVED -> Row.of(label, Mark.SQUARE, Colour.BLACK, estimate);
            case CORRECTED -> Row.of(label, Mark.SQUARE, Colour.BLUE, estimate);
            case SYSTEMATIC ->
                Row.of(
                    label, Mark.CIRCLE, SimulationSection.colour(ErrorStage.SYSTEMATIC), estimate);
            case TOTAL ->
                Row.of(label, Mark.CIRCLE, SimulationSection.colour(ErrorStage.TOTAL), estimate);
          });
    }
    Measure measure = lines.get(0).estimate().measure();
    boolean mixed = lines.stream().anyMatch(line -> line.estimate().measure() != measure);
    Forests.figure(
        page,
        Forest.of(
            measure,
            mixed ? "Ratio (log scale)" : Axis.title(measure),
            List.of(
                "",
                (mixed ? "Ratio" : measure) + " (" + Digits.level(result.level()) + " interval)",
                ""),
            rows),
        "Estimates before and after the corrections. Squares have confidence intervals"
            + (result.simulations().isEmpty()
                ? "."
                : ", and circles are medians with simulation intervals.")
            + (scenarios
                ? " In brackets are the scenario's values, in the order of the table below."
                : "")
            + (lines.size() < size
                ? " Only the first %s of %s rows are drawn."
                    .formatted(lines.size(), Digits.count(size))
                : ""));
  }

  public static void regression(Html page, Regression regression) {
    if (!regression.hasEstimates()) {
      return;
    }
    List<Coefficient> terms = regression.coefficients();
    Measure measure = regression.model().measure();
    int size = terms.size();
    List<Row> rows = new ArrayList<>();
    for (Coefficient own : terms.subList(0, Math.min(size, Html.MAX_STRATA))) {
      rows.add(
          Row.of(own.term().label(), Mark.SQUARE, Colour.BLACK, own.ratio())
              .ending(Digits.p(own.p())));
    }
    boolean numeric = terms.stream().anyMatch(own -> own.term().isNumeric());
    Forests.figure(
        page,
        Forest.of(
            measure,
            List.of("Term", Forests.header(measure, regression.model().confidence()), "p"),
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

  public static void levels(Html page, MatrixCorrection result) {
    Measure measure = result.design().measures().get(0);
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < result.observed().size(); i++) {
      LevelResult observed = result.observed().get(i);
      LevelResult corrected = result.corrected().get(i);
      if (!observed.estimates().isEmpty()) {
        rows.add(Row.heading(observed.level().name()));
        rows.add(Row.of("Observed", Mark.SQUARE, Colour.BLACK, observed.estimates().get(0)));
        rows.add(
            Row.of(
                MatrixText.afterName(result),
                Mark.SQUARE,
                Colour.BLUE,
                corrected.estimates().get(0)));
      }
    }
    Forests.figure(
        page,
        Forest.of(
            measure, List.of("Level", Forests.header(measure, result.confidence()), ""), rows),
        "The %s of each level against %s, before and after the correction."
            .formatted(measure.label(), result.reference()));
  }
}
