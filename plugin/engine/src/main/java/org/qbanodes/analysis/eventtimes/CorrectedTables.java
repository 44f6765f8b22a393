package org.qbanodes.analysis.eventtimes;

import static org.qbanodes.common.result.Column.integer;
import static org.qbanodes.common.result.Column.number;
import static org.qbanodes.common.result.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.term.Term;
import org.qbanodes.simulation.Discard;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.SimulationTables;
import org.qbanodes.simulation.Summary;

/** The output tables of {@link CorrectedTerms}. Their columns are known before there are data. */
public final class CorrectedTables {
  /** The note of a row of the terms where a parameter is drawn. */
  static final String AT_MEDIANS =
      "At the medians of the distributions. The table 'simulation' allows for their spread.";

  /** Those of every simulation's drivers, and the term that they move. */
  public static final List<Column> DRIVER_COLUMNS =
      Stream.concat(SimulationTables.DRIVERS.stream(), Stream.of(text("term"))).toList();

  private CorrectedTables() {}

  /** Those of a regression's terms, then the uncorrected result, and the parameters' values. */
  public static List<Column> termColumns(ParameterSpace parameters) {
    List<Column> columns = new ArrayList<>(Regression.COEFFICIENT_COLUMNS);
    for (String name : List.of("Coefficient", "Se", "Estimate", "Lower", "Upper")) {
      columns.add(number("uncorrected" + name));
    }
    columns.add(integer("scenario"));
    parameters.variables().forEach(parameter -> columns.add(number(parameter.name())));
    columns.add(text("note"));
    return columns;
  }

  /**
   * The Monte Carlo errors are on the scale of the estimate. Only listed parameters have columns.
   * After the note come the rest of the columns of {@link SimulationTables#SUMMARY}.
   */
  public static List<Column> simulationColumns(ParameterSpace parameters) {
    List<Column> columns = new ArrayList<>(List.of(text("term"), text("stage"), text("measure")));
    Stream.of(
            "estimate",
            "lower",
            "upper",
            "medianError",
            "lowerError",
            "upperError",
            "belowNull",
            "aboveNull")
        .forEach(name -> columns.add(number(name)));
    Stream.of("kept", "discarded", "seed", "scenario").forEach(name -> columns.add(integer(name)));
    parameters.variables().stream()
        .filter(Variable::isListed)
        .forEach(parameter -> columns.add(number(parameter.name())));
    columns.add(text("note"));
    SimulationTables.SUMMARY.stream().filter(each -> !columns.contains(each)).forEach(columns::add);
    return columns;
  }

  static ResultTable drivers(CorrectedTerms<?> result) {
    List<Row> rows = new ArrayList<>();
    for (Scenario<?> scenario : result.scenarios()) {
      ScenarioResult simulation = scenario.simulation();
      if (simulation != null && !result.uncorrected().isEmpty()) {
        Coefficient first = result.uncorrected().get(0);
        SimulationTables.driverRows(scenario.number(), simulation, first.ratio().measure())
            .forEach(row -> rows.add(row.text(first.term().name())));
      }
    }
    return new ResultTable("drivers", DRIVER_COLUMNS, rows);
  }

  static ResultTable terms(CorrectedTerms<?> result) {
    int terms = result.uncorrected().size();
    return ResultTable.lazy(
        "terms",
        termColumns(result.parameters()),
        terms * result.scenarios().size(),
        index -> {
          Scenario<?> scenario = result.scenarios().get(index / terms);
          Coefficient before = result.uncorrected().get(index % terms);
          Row row =
              Regression.COEFFICIENT_COLUMNS
                  .row(scenario.coefficients().get(index % terms))
                  .number(before.value())
                  .number(before.standardError())
                  .number(before.ratio().value())
                  .number(before.ratio().lower())
                  .number(before.ratio().upper())
                  .integer(scenario.number());
          Arrays.stream(scenario.values()).forEach(row::number);
          return row.text(scenario.simulation() == null ? scenario.problem() : AT_MEDIANS);
        });
  }

  static ResultTable simulation(CorrectedTerms<?> result) {
    List<Row> rows = new ArrayList<>();
    if (result.parameters().isRandom()) {
      for (Scenario<?> scenario : result.scenarios()) {
        for (int term = 0; term < result.uncorrected().size(); term++) {
          for (ErrorStage stage : Scenario.SIMULATED_STAGES) {
            rows.add(row(result, scenario, term, stage));
          }
        }
      }
    }
    return new ResultTable("simulation", simulationColumns(result.parameters()), rows);
  }

  private static Row row(
      CorrectedTerms<?> result, Scenario<?> scenario, int term, ErrorStage stage) {
    Summary summary = scenario.summary(stage, term);
    Estimate ratio = summary.estimate();
    Term named = result.uncorrected().get(term).term();
    Row row =
        new Row()
            .text(named.name())
            .text(stage.key())
            .text(ratio.measure().key())
            .number(ratio.value())
            .number(ratio.lower())
            .number(ratio.upper())
            .number(summary.medianError())
            .number(summary.lowerError())
            .number(summary.upperError())
            .number(summary.belowNull())
            .number(summary.aboveNull())
            .integer(summary.kept())
            .integer(result.monteCarlo().iterationsOrDefault() - summary.kept())
            .integer(result.monteCarlo().seed())
            .integer(scenario.number());
    for (int i = 0; i < scenario.values().length; i++) {
      if (result.parameters().variables().get(i).isListed()) {
        row.number(scenario.values()[i]);
      }
    }
    row.text(scenario.impossibleDraws().map(Discard::words).orElse(scenario.problem()));
    row.number(result.confidence());
    row.number(summary.medianError()).number(summary.lowerError()).number(summary.upperError());
    row.number(Double.NaN).number(summary.belowThreshold()).number(summary.aboveThreshold());
    return row.integer(result.monteCarlo().iterationsOrDefault()).text("standard-error");
  }
}
