package org.qbanodes.analysis.published.view;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.analysis.published.CorrectionLine;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.Forests;
import org.qbanodes.analysis.section.SimulationSection;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.chart.Axis;
import org.qbanodes.presentation.chart.Colour;
import org.qbanodes.presentation.chart.Forest;
import org.qbanodes.presentation.chart.Forest.Mark;
import org.qbanodes.presentation.chart.Forest.Row;
import org.qbanodes.presentation.page.Html;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.ErrorStage;

/** The forest plot of published estimates, before and after their correction. */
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
}
