package org.qbanodes.analysis.competing;

import static org.qbanodes.common.result.Column.integer;
import static org.qbanodes.common.result.Column.number;
import static org.qbanodes.common.result.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.simulation.ErrorStage;

/** The tables of the cumulative incidences. Their columns are known before there are data. */
public final class CompetingTables {
  /** Beyond the first scenario, the table of the curves stops at this many rows. */
  private static final int MAX_CURVE_ROWS = 2_000_000;

  private static final int CAUSES = Cause.values().length;

  private CompetingTables() {}

  /** Each row has the corrected incidence, and the uncorrected one beside it. */
  public static List<Column> curveColumns(ParameterSpace parameters) {
    List<Column> columns =
        new ArrayList<>(List.of(text("group"), text("cause"), number("time"), integer("atRisk")));
    columns.addAll(Risk.COLUMNS);
    columns.add(integer("scenario"));
    parameters.variables().forEach(parameter -> columns.add(number(parameter.name())));
    return columns;
  }

  /** Those of the curves, the stage (corrected, systematic or total), and a note. */
  public static List<Column> incidenceColumns(ParameterSpace parameters) {
    List<Column> columns = curveColumns(parameters);
    columns.addAll(List.of(text("stage"), text("note")));
    return columns;
  }

  static ResultTable incidence(Incidences result) {
    ParameterSpace parameters = result.corrected().parameters();
    int stages = 1 + (parameters.isRandom() ? Scenario.SIMULATED_STAGES.size() : 0);
    int each = stages * result.landmarks().size();
    return ResultTable.lazy(
        "incidence",
        incidenceColumns(parameters),
        each * result.scenarios().size(),
        index -> {
          Scenario<?> scenario = result.scenarios().get(index / each);
          Landmark at = result.landmarks().get(index % each / stages);
          ErrorStage stage =
              index % stages == 0 ? null : Scenario.SIMULATED_STAGES.get(index % stages - 1);
          Risk risk =
              stage == null
                  ? result.corrected(at, scenario)
                  : result.simulated(at, scenario, stage);
          return row(at, risk, result.uncorrected(at), scenario)
              .text(stage == null ? "corrected" : stage.key())
              .text(at.isReached() ? scenario.problem() : "Follow-up ends before this time.");
        });
  }

  static int scenariosWithCurves(List<Curves> groups, int scenarios) {
    return Math.min(scenarios, Math.max(1, MAX_CURVE_ROWS / Math.max(1, curveRows(groups))));
  }

  private static int curveRows(List<Curves> groups) {
    return CAUSES * groups.stream().mapToInt(Curves::size).sum();
  }

  static ResultTable curves(Incidences result) {
    List<Curves> groups = result.groups();
    int each = curveRows(groups);
    return ResultTable.lazy(
        "curves",
        curveColumns(result.corrected().parameters()),
        each * scenariosWithCurves(groups, result.scenarios().size()),
        index -> {
          Scenario<?> scenario = result.scenarios().get(index / each);
          Cause cause = Cause.values()[index % each / (each / CAUSES)];
          int step = index % (each / CAUSES);
          int group = 0;
          while (step >= groups.get(group).size()) {
            step -= groups.get(group++).size();
          }
          Curves curves = groups.get(group);
          return row(
              new Landmark(curves, cause, curves.time(step), step, curves.atRisk(step)),
              result.corrected(curves, cause, step, scenario),
              result.uncorrected(curves, cause, step),
              scenario);
        });
  }

  private static Row row(Landmark at, Risk after, Risk before, Scenario<?> scenario) {
    Row row =
        new Row()
            .text(at.curves().group())
            .text(at.cause().key())
            .number(at.time())
            .integer(at.atRisk());
    before.addTo(after.addTo(row));
    row.integer(scenario.number());
    Arrays.stream(scenario.values()).forEach(row::number);
    return row;
  }
}
