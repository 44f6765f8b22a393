package org.qbanodes.analysis.eventtimes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.simulation.ErrorStage;

/**
 * Cumulative incidences at chosen times, before and after a correction.
 *
 * @param <L> a landmark: a point of a curve at which the incidence is reported
 * @param <D> what else a fit gives
 */
public interface CumulativeIncidence<L, D> {
  /** The scenarios and their simulations, which have an estimate for each landmark. */
  CorrectedTerms<D> corrected();

  /** With each distribution at its median; missing if the scenario is impossible. */
  Risk corrected(L landmark, Scenario<D> scenario);

  List<L> landmarks();

  Risk uncorrected(L landmark);

  /** The median and the simulation interval, without a standard error. */
  Risk simulated(L landmark, Scenario<?> scenario, ErrorStage stage);

  /**
   * The columns of a table of curves: those that say where on a curve, then the risks and the
   * scenario.
   */
  static List<Column> curveColumns(ParameterSpace parameters, Column... first) {
    List<Column> columns = new ArrayList<>(List.of(first));
    columns.addAll(Risk.COLUMNS);
    columns.add(Column.integer("scenario"));
    parameters.variables().forEach(parameter -> columns.add(Column.number(parameter.name())));
    return columns;
  }

  /** Those of the curves, the stage (corrected, systematic or total), and a note. */
  static List<Column> incidenceColumns(List<Column> ofCurves) {
    return Stream.concat(ofCurves.stream(), Stream.of(Column.text("stage"), Column.text("note")))
        .toList();
  }

  /** Completes a row of a table of curves. */
  static Row row(Row first, Risk corrected, Risk uncorrected, Scenario<?> scenario) {
    Row row = uncorrected.addTo(corrected.addTo(first)).integer(scenario.number());
    Arrays.stream(scenario.values()).forEach(row::number);
    return row;
  }

  /**
   * The table "incidence": a row for each scenario, landmark and stage.
   *
   * @param first gives a row's first cells
   * @param unreached why a landmark has no estimate; empty if it has one
   */
  default ResultTable table(
      List<Column> columns, Function<L, Row> first, Function<L, String> unreached) {
    int stages = 1 + (corrected().parameters().isRandom() ? Scenario.SIMULATED_STAGES.size() : 0);
    int each = stages * landmarks().size();
    return ResultTable.lazy(
        "incidence",
        columns,
        each * corrected().scenarios().size(),
        index -> {
          Scenario<D> scenario = corrected().scenarios().get(index / each);
          L at = landmarks().get(index % each / stages);
          ErrorStage stage =
              index % stages == 0 ? null : Scenario.SIMULATED_STAGES.get(index % stages - 1);
          Risk risk = stage == null ? corrected(at, scenario) : simulated(at, scenario, stage);
          String note = unreached.apply(at);
          return row(first.apply(at), risk, uncorrected(at), scenario)
              .text(stage == null ? "corrected" : stage.key())
              .text(note.isEmpty() ? scenario.problem() : note);
        });
  }
}
