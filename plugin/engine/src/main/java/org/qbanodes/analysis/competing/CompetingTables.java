package org.qbanodes.analysis.competing;

import static org.qbanodes.common.result.Column.integer;
import static org.qbanodes.common.result.Column.number;
import static org.qbanodes.common.result.Column.text;

import java.util.List;
import org.qbanodes.analysis.eventtimes.CumulativeIncidence;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;

/** The tables of the cumulative incidences. Their columns are known before there are data. */
public final class CompetingTables {
  /** Beyond the first scenario, the table of the curves stops at this many rows. */
  private static final int MAX_CURVE_ROWS = 2_000_000;

  private static final int CAUSES = Cause.values().length;

  private CompetingTables() {}

  /** Each row has the corrected incidence, and the uncorrected one beside it. */
  public static List<Column> curveColumns(ParameterSpace parameters) {
    return CumulativeIncidence.curveColumns(
        parameters, text("group"), text("cause"), number("time"), integer("atRisk"));
  }

  public static List<Column> incidenceColumns(ParameterSpace parameters) {
    return CumulativeIncidence.incidenceColumns(curveColumns(parameters));
  }

  static ResultTable incidence(Incidences result) {
    return result.table(
        incidenceColumns(result.corrected().parameters()),
        CompetingTables::firstCells,
        at -> at.isReached() ? "" : "Follow-up ends before this time.");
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
          return CumulativeIncidence.row(
              firstCells(new Landmark(curves, cause, curves.time(step), step, curves.atRisk(step))),
              result.corrected(curves, cause, step, scenario),
              result.uncorrected(curves, cause, step),
              scenario);
        });
  }

  private static Row firstCells(Landmark at) {
    return new Row()
        .text(at.curves().group())
        .text(at.cause().key())
        .number(at.time())
        .integer(at.atRisk());
  }
}
