package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.StudyResult;
import org.qbanodes.common.Progress;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.report.Headline.Line;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.report.text.ScenarioText;
import org.qbanodes.report.text.SimulationText;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.Summary;
import org.qbanodes.study.Study;
import org.qbanodes.table.Measure;

/** The headline of a study or of a simulation. The result that allows for the most comes first. */
final class StudyHeadline {
  private StudyHeadline() {}

  /** The simulated result if there is one, then the corrected one, then the observed one. */
  static Headline of(StudyResult result, @Nullable Simulation simulation) {
    Study study = result.study();
    String interval = Headline.confidence(study.settings().confidence());
    boolean several = result.scenarios().size() > 1;
    List<Line> lines = new ArrayList<>();
    if (simulation != null) {
      lines.add(line(simulation, ErrorStage.TOTAL, "Simulated, total error"));
    }
    if (!study.chain().steps().isEmpty()) {
      String label = study.chain().isRandom() ? "Corrected, at the medians" : "Corrected";
      lines.add(
          several
              ? Line.range(
                  label, ScenarioText.range(result.scenarios(), study.headline().measure()))
              : Line.of(
                  label,
                  result.headline(),
                  interval + (study.chain().isRandom() ? ", for sampling error only" : "")));
    }
    lines.add(Line.of("Observed", result.observed().estimate(study.headline()), interval));
    lines.set(0, lines.get(0).leading());
    return new Headline(
        CommonText.headline(study),
        lines,
        several || simulation != null ? "" : result.headline().note());
  }

  /** The observed result alone, for a study whose scenarios are not worked out. */
  static Headline observed(Study study) {
    Study bare = Study.of(study.observed(), List.of(), study.settings());
    Estimate estimate = StudyResult.of(bare, Progress.NONE).observed().estimate(study.headline());
    String interval = Headline.confidence(study.settings().confidence());
    return new Headline(
        CommonText.headline(study),
        List.of(Line.of("Observed", estimate, interval).leading()),
        "The corrected results are in the view of the last correction node.");
  }

  /** Total error, and then its two parts. */
  static Headline of(Simulation simulation) {
    List<Line> lines =
        new ArrayList<>(
            SimulationText.TOTAL_FIRST.stream()
                .limit(simulation.scenarios().size() > 1 ? 2 : 3)
                .map(stage -> line(simulation, stage, stage.label()))
                .toList());
    lines.set(0, lines.get(0).leading());
    return new Headline(
        CommonText.capital(simulation.measure().label()) + ", simulated", lines, sides(simulation));
  }

  private static Line line(Simulation simulation, ErrorStage stage, String label) {
    Measure measure = simulation.measure();
    if (simulation.scenarios().size() > 1) {
      return Line.range(label, SimulationText.span(simulation, stage, measure));
    }
    Estimate estimate = simulation.scenarios().get(0).summary(stage, measure).estimate();
    return Line.of(
        label, estimate, "median and " + Digits.level(simulation.level()) + " simulation interval");
  }

  private static String sides(Simulation simulation) {
    if (simulation.scenarios().size() > 1) {
      return "";
    }
    Summary total = simulation.scenarios().get(0).summary(ErrorStage.TOTAL, simulation.measure());
    if (!total.estimate().hasInterval()) {
      return total.estimate().note();
    }
    Double threshold = simulation.settings().threshold();
    return "With total error, %s of the kept draws are above %s%s."
        .formatted(
            Digits.percent(total.aboveNull()),
            Digits.plain(simulation.measure().nullValue()),
            threshold == null
                ? ""
                : ", and %s above %s"
                    .formatted(
                        Digits.percent(total.aboveThreshold()), CommonText.parameter(threshold)));
  }
}
