package org.qbanodes.analysis.published.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.published.CorrectionLine;
import org.qbanodes.analysis.published.CorrectionLine.Stage;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.published.EValues;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.ScenarioText;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;

/** The headlines of E-values and of corrected estimates. */
public final class EstimateHeadline {
  private EstimateHeadline() {}

  /** A study's last result comes first. A table's estimates, and scenarios, keep their order. */
  public static Headline of(EValues result) {
    List<EValue> values = new ArrayList<>(result.values());
    if (values.remove(result.headline())) {
      values.add(0, result.headline());
    }
    return Headline.ofPeers(
        "E-value, for a true value of " + CommonText.parameter(values.get(0).trueValue()),
        values.stream().map(EstimateHeadline::line).toList(),
        "E-values",
        Double.isNaN(values.get(0).ofEstimate()) ? values.get(0).note() : "");
  }

  private static Line line(EValue value) {
    boolean none = Double.isNaN(value.ofEstimate());
    return new Line(
        value.term().isEmpty() ? "Estimate" : value.label(),
        none ? "no E-value" : Digits.ratio(value.ofEstimate()),
        Double.isNaN(value.ofInterval())
            ? ""
            : Digits.ratio(value.ofInterval()) + " for the nearer limit",
        false);
  }

  /** The stages of one estimate, or the last stage of each of several. */
  public static Headline of(EstimateCorrection result) {
    List<List<CorrectionLine>> terms = new ArrayList<>();
    for (CorrectionLine line : result.lines()) {
      if (line.stage() == Stage.OBSERVED) {
        terms.add(new ArrayList<>());
      }
      terms.get(terms.size() - 1).add(line);
    }
    String idle = CaveatText.idleSteps(result.chain());
    if (terms.size() == 1) {
      CorrectionLine given = terms.get(0).get(0);
      return Headline.of(
          CommonText.capital(given.estimate().measure().label())
              + (given.term().isEmpty() ? "" : " of " + given.term()),
          stages(result, terms.get(0)),
          idle);
    }
    List<Line> lines = new ArrayList<>();
    for (List<CorrectionLine> term : terms) {
      Line last = stages(result, term).get(0);
      String value = term.get(0).estimate().measure() + " " + last.value();
      String name = term.get(0).term().isEmpty() ? "No. " + (lines.size() + 1) : term.get(0).term();
      String note = CommonText.inSentence(last.label()) + (last.note().isEmpty() ? "" : "; ");
      lines.add(new Line(name, value, note + last.note(), false));
    }
    return Headline.ofPeers("Estimates", lines, "estimates", idle);
  }

  /** The one that allows for the most comes first. Without an interval there is no total error. */
  private static List<Line> stages(EstimateCorrection result, List<CorrectionLine> term) {
    List<Line> lines = new ArrayList<>();
    for (Stage stage : List.of(Stage.TOTAL, Stage.SYSTEMATIC, Stage.CORRECTED, Stage.OBSERVED)) {
      List<Estimate> each =
          term.stream()
              .filter(line -> line.stage() == stage)
              .map(CorrectionLine::estimate)
              .toList();
      boolean simulated = stage == Stage.TOTAL || stage == Stage.SYSTEMATIC;
      if (simulated
          ? !lines.isEmpty() || each.stream().noneMatch(Estimate::hasInterval)
          : stage == Stage.CORRECTED && !CaveatText.corrects(result.chain())) {
        continue;
      }
      String label = EstimateText.stageName(stage, result.chain().isRandom());
      if (each.size() > 1 && !Double.isNaN(term.get(0).estimate().value())) {
        lines.add(
            Line.range(
                label,
                simulated ? ScenarioText.span(each, result.level()) : ScenarioText.range(each)));
      } else {
        String interval = simulated ? " simulation interval" : " confidence interval";
        lines.add(Line.of(label, each.get(0), Digits.level(result.level()) + interval));
      }
    }
    return lines;
  }
}
