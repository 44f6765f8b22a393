package org.qbanodes.analysis.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;

/**
 * The cumulative incidences, before and after the correction.
 *
 * @param corrected the scenarios and their simulations, whose quantities are the landmarks
 */
public record Incidences(
    CorrectedTerms<Map<Group, Curve>> corrected, List<Group> groups, List<Landmark> landmarks) {

  public Risk uncorrected(Landmark at) {
    return at.group().uncorrected().at(at.time());
  }

  /** With each distribution at its median; missing if the scenario is impossible. */
  public Risk corrected(Landmark at, Scenario<Map<Group, Curve>> scenario) {
    CorrectedFit<Map<Group, Curve>> fit = scenario.fit();
    return fit == null
        ? Risk.MISSING
        : Objects.requireNonNull(fit.details().get(at.group())).at(at.time());
  }

  /**
   * @param at one of the landmarks
   */
  public Risk simulated(Landmark at, Scenario<?> scenario, ErrorStage stage) {
    ScenarioResult simulation = scenario.simulation();
    if (simulation == null || !at.isReached()) {
      return Risk.MISSING;
    }
    Estimate risk = simulation.summary(stage, landmarks.indexOf(at)).estimate();
    return new Risk(
        Risk.clip(risk.value()), Double.NaN, Risk.clip(risk.lower()), Risk.clip(risk.upper()));
  }

  /** Each row has the corrected incidence, and the uncorrected one beside it. */
  public static List<Column> curveColumns(ParameterSpace parameters) {
    List<Column> columns =
        new ArrayList<>(
            List.of(Column.text("group"), Column.number("time"), Column.integer("followed")));
    columns.addAll(Risk.COLUMNS);
    columns.add(Column.integer("scenario"));
    parameters.variables().forEach(parameter -> columns.add(Column.number(parameter.name())));
    return columns;
  }

  /** Those of the curves, the stage (corrected, systematic or total), and a note. */
  public static List<Column> incidenceColumns(ParameterSpace parameters) {
    List<Column> columns = curveColumns(parameters);
    columns.addAll(List.of(Column.text("stage"), Column.text("note")));
    return columns;
  }

  /** The table "incidence": a row for each scenario, landmark and stage. */
  public ResultTable incidence() {
    List<Row> rows = new ArrayList<>();
    for (Scenario<Map<Group, Curve>> scenario : corrected.scenarios()) {
      for (Landmark at : landmarks) {
        String note = at.isReached() ? scenario.problem() : "Nobody is tested this late.";
        rows.add(row(at, corrected(at, scenario), scenario).text("corrected").text(note));
        if (corrected.parameters().isRandom()) {
          for (ErrorStage stage : Scenario.SIMULATED_STAGES) {
            rows.add(
                row(at, simulated(at, scenario, stage), scenario).text(stage.key()).text(note));
          }
        }
      }
    }
    return new ResultTable("incidence", incidenceColumns(corrected.parameters()), rows);
  }

  /** The table "curves": a row for each scenario, group and bend of its curve. */
  public ResultTable curves() {
    List<Landmark> points =
        groups.stream()
            .flatMap(group -> group.times().stream().map(time -> new Landmark(group, time)))
            .toList();
    return ResultTable.lazy(
        "curves",
        curveColumns(corrected.parameters()),
        points.size() * corrected.scenarios().size(),
        index -> {
          Scenario<Map<Group, Curve>> scenario = corrected.scenarios().get(index / points.size());
          Landmark at = points.get(index % points.size());
          return row(at, corrected(at, scenario), scenario);
        });
  }

  private Row row(Landmark at, Risk risk, Scenario<?> scenario) {
    Row row = new Row().text(at.group().name()).number(at.time()).integer(at.followed());
    uncorrected(at).addTo(risk.addTo(row)).integer(scenario.number());
    Arrays.stream(scenario.values()).forEach(row::number);
    return row;
  }
}
