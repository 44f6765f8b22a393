package org.qbanodes.analysis.published.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection;
import org.qbanodes.analysis.exposurelevels.MatrixCorrection.LevelResult;
import org.qbanodes.analysis.pairs.PairAnalysis;
import org.qbanodes.analysis.published.CorrectionLine;
import org.qbanodes.analysis.published.CorrectionLine.Stage;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.published.EValues;
import org.qbanodes.analysis.published.EstimateCorrection;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.ScenarioText;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Model;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.presentation.page.Headline;
import org.qbanodes.presentation.page.Headline.Line;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;

/**
 * The headlines of results that are no study: they have a line for each term, level or estimate.
 */
public final class EstimateHeadline {
  private EstimateHeadline() {}

  public static Headline of(Regression regression) {
    Model model = regression.model();
    String interval = Headline.confidence(model.confidence());
    List<Line> lines =
        regression.coefficients().stream()
            .map(each -> Line.of(each.term().label(), each.ratio(), interval))
            .toList();
    return Headline.ofPeers(
        CommonText.capital(model.measure().label()),
        lines,
        "terms",
        regression.hasEstimates()
            ? "Cases: %s, the rows with %s."
                .formatted(Digits.count(regression.counts().cases()), model.event())
            : "A case is a row with " + model.event() + ".");
  }

  /** Each level against the reference. */
  public static Headline of(MatrixCorrection result) {
    boolean corrects = CaveatText.corrects(result);
    List<Line> lines = new ArrayList<>();
    for (int i = 0; i < result.corrected().size(); i++) {
      LevelResult level = result.corrected().get(i);
      if (!level.estimates().isEmpty()) {
        String before = corrects ? observed(result.observed().get(i).estimates().get(0)) : "";
        lines.add(Line.of(level.level().name(), level.estimates().get(0), before));
      }
    }
    return Headline.ofPeers(
        "%s %s against %s, with %s"
            .formatted(
                corrects ? "Corrected" : "Observed",
                result.headline().measure().label(),
                result.reference(),
                Headline.confidence(result.confidence())),
        lines,
        "levels",
        corrects ? "" : CaveatText.of(result));
  }

  private static String observed(Estimate estimate) {
    return "observed: " + Digits.estimate(estimate.value(), estimate.measure().isRatio());
  }

  /** The odds ratio with each interval that it has. */
  public static Headline of(PairAnalysis analysis) {
    String interval = Headline.confidence(analysis.level());
    List<Line> lines =
        analysis.intervals().stream()
            .filter(each -> each.estimate().hasInterval())
            .map(
                each ->
                    Line.of(
                        "Observed",
                        each.estimate(),
                        interval + ", " + CommonText.inSentence(each.method().label())))
            .toList();
    Estimate estimate = analysis.headline();
    return lines.isEmpty()
        ? Headline.of(
            "Matched odds ratio", List.of(Line.of("Observed", estimate, "")), estimate.note())
        : Headline.of("Matched odds ratio", lines);
  }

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
        value.term().isEmpty() ? "Estimate" : value.term(),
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
