package org.qbanodes.analysis.screening;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.CumulativeIncidence;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;

/** The cumulative incidences, before and after the correction. */
public record Incidences(
    CorrectedTerms<Map<Group, Curve>> corrected, List<Group> groups, List<Landmark> landmarks)
    implements CumulativeIncidence<Landmark, Map<Group, Curve>> {

  @Override
  public Risk uncorrected(Landmark at) {
    return at.group().uncorrected().at(at.time());
  }

  @Override
  public Risk corrected(Landmark at, Scenario<Map<Group, Curve>> scenario) {
    CorrectedFit<Map<Group, Curve>> fit = scenario.fit();
    return fit == null
        ? Risk.MISSING
        : Objects.requireNonNull(fit.details().get(at.group())).at(at.time());
  }

  @Override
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
    return CumulativeIncidence.curveColumns(
        parameters, Column.text("group"), Column.number("time"), Column.integer("followed"));
  }

  public static List<Column> incidenceColumns(ParameterSpace parameters) {
    return CumulativeIncidence.incidenceColumns(curveColumns(parameters));
  }

  /** The table "incidence": a row for each scenario, landmark and stage. */
  public ResultTable incidence() {
    return table(
        incidenceColumns(corrected.parameters()),
        Incidences::firstCells,
        at -> at.isReached() ? "" : "Nobody is tested this late.");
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
          return CumulativeIncidence.row(
              firstCells(at), corrected(at, scenario), uncorrected(at), scenario);
        });
  }

  private static Row firstCells(Landmark at) {
    return new Row().text(at.group().name()).number(at.time()).integer(at.followed());
  }
}
