package org.qbanodes.analysis.group;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.published.CorrectionLine.Stage;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.SingleGroup;
import org.qbanodes.model.study.Study;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationSettings;

/**
 * The risk or rate of a study with one group: as recorded, corrected in each scenario, and perhaps
 * simulated.
 *
 * @param simulation null if none was run
 */
public record GroupFrequency(
    SingleGroup group, List<Line> lines, @Nullable Simulation simulation, List<Notice> warnings) {
  /** The notices about one group. */
  public enum Notices implements Notice.Kind {
    GROUP_NOT_CORRECTED
  }

  /**
   * One result.
   *
   * @param scenario counts from 1; 0 for the recorded result
   */
  public record Line(Stage stage, int scenario, Estimate estimate) {}

  /** Without a simulation. Empty unless the study has one group. */
  public static Optional<GroupFrequency> of(Study study) {
    return of(study, null, 1, Progress.NONE);
  }

  /**
   * Empty unless the study has one group. Parameters that the data rule out give a warning, as a
   * table with an empty arm is never refused.
   *
   * @param psa null for no simulation; random error is always added by resampling
   */
  public static Optional<GroupFrequency> of(
      Study study, @Nullable SimulationSettings psa, int threads, Progress progress) {
    return SingleGroup.of(study)
        .filter(group -> group.size(study.model().table().cells()) > 0)
        .map(group -> analyse(group, psa, threads, progress));
  }

  private static GroupFrequency analyse(
      SingleGroup group, @Nullable SimulationSettings psa, int threads, Progress progress) {
    Study study = group.study();
    GroupEstimator estimator = new GroupEstimator(group);
    List<Line> lines = new ArrayList<>(List.of(new Line(Stage.OBSERVED, 0, estimator.recorded())));
    Optional<String> obstacle = group.obstacle();
    if (obstacle.isPresent()) {
      lines.add(new Line(Stage.CORRECTED, 1, Estimate.missing(group.measure(), obstacle.get())));
      return new GroupFrequency(group, List.copyOf(lines), null, List.of());
    }
    List<Notice> warnings = new ArrayList<>();
    Simulation simulation = null;
    if (psa != null) {
      try {
        simulation = Simulation.ofSingleGroup(group, psa, threads, progress);
        warnings.addAll(simulation.warnings());
      } catch (InputException tooFewKept) {
        warnings.add(notCorrected("simulated", String.valueOf(tooFewKept.getMessage())));
      }
    }
    ParameterSpace space = study.model().space();
    for (int i = 0; i < space.scenarios(); i++) {
      progress.report(1);
      if (!study.chain().steps().isEmpty()) {
        Estimate corrected = estimator.corrected(space.values(i));
        lines.add(new Line(Stage.CORRECTED, i + 1, corrected));
        if (space.scenarios() == 1 && Double.isNaN(corrected.value())) {
          warnings.add(notCorrected("corrected", corrected.note()));
        }
      }
      if (simulation != null) {
        ScenarioResult result = simulation.scenarios().get(i);
        lines.add(
            new Line(
                Stage.SYSTEMATIC,
                i + 1,
                result.summary(ErrorStage.SYSTEMATIC, group.measure()).estimate()));
        lines.add(
            new Line(
                Stage.TOTAL, i + 1, result.summary(ErrorStage.TOTAL, group.measure()).estimate()));
      }
    }
    return new GroupFrequency(group, List.copyOf(lines), simulation, List.copyOf(warnings));
  }

  private static Notice notCorrected(String kind, String reason) {
    return Notices.GROUP_NOT_CORRECTED.of(
        "The one group has no %s result. %s".formatted(kind, reason),
        "State parameters that the data allow.");
  }

  /** "risk" or "rate". */
  public String measure() {
    return group.isRate() ? "rate" : "risk";
  }

  /** The value that a line's scenario gives each parameter that is a list; NaN if it has none. */
  public List<Double> values(Line line) {
    ParameterSpace space = group.study().model().space();
    return space.chain().scenarioColumns().stream()
        .map(
            name ->
                line.scenario() == 0
                    ? Double.NaN
                    : space.values(line.scenario() - 1)[space.position(name)])
        .toList();
  }

  public static List<Column> columns(Chain chain) {
    List<Column> columns = new ArrayList<>(List.of(Column.integer("scenario")));
    chain.scenarioColumns().forEach(name -> columns.add(Column.number(name)));
    columns.addAll(List.of(Column.text("stage"), Column.text("measure")));
    Stream.of("estimate", "lower", "upper", "level")
        .forEach(name -> columns.add(Column.number(name)));
    columns.addAll(List.of(Column.text("interval"), Column.text("note")));
    return columns;
  }

  /** The rows of a study that may have two groups, and then has none. */
  public static ResultTable table(Optional<GroupFrequency> result, Chain chain) {
    return result
        .map(GroupFrequency::table)
        .orElseGet(() -> new ResultTable("oneGroup", columns(chain), List.of()));
  }

  public ResultTable table() {
    return ResultTable.lazy(
        "oneGroup", columns(group.study().chain()), lines.size(), i -> row(lines.get(i)));
  }

  private Row row(Line line) {
    Row row = line.scenario() == 0 ? new Row().missing() : new Row().integer(line.scenario());
    values(line).forEach(row::number);
    Estimate estimate = line.estimate();
    row.text(line.stage().key()).text(measure());
    row.number(estimate.value()).number(estimate.lower()).number(estimate.upper());
    boolean simulated = line.stage() == Stage.SYSTEMATIC || line.stage() == Stage.TOTAL;
    return row.number(group.study().settings().confidence())
        .text(simulated ? "simulation" : "score")
        .text(estimate.note());
  }
}
