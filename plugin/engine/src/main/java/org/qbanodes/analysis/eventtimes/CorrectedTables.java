package org.qbanodes.analysis.eventtimes;

import static org.qbanodes.common.result.Column.integer;
import static org.qbanodes.common.result.Column.number;
import static org.qbanodes.common.result.Column.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.bias.parameter.NamedParameter;
import org.qbanodes.bias.parameter.NamedParameters;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.term.Term;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.FitSimulation;
import org.qbanodes.simulation.Spread;

/** The output tables of {@link CorrectedTerms}. Their columns are known before there are data. */
public final class CorrectedTables {
  /** The note of a row of the terms where a parameter is drawn. */
  static final String AT_MEDIANS =
      "At the medians of the distributions. The table 'simulation' allows for their spread.";

  private CorrectedTables() {}

  /** Those of a regression's terms, then the uncorrected result, and the parameters' values. */
  public static List<Column> termColumns(NamedParameters parameters) {
    List<Column> columns = new ArrayList<>(Regression.COEFFICIENT_COLUMNS);
    for (String name : List.of("Coefficient", "Se", "Estimate", "Lower", "Upper")) {
      columns.add(number("uncorrected" + name));
    }
    columns.add(integer("scenario"));
    parameters.all().forEach(parameter -> columns.add(number(parameter.name())));
    columns.add(text("note"));
    return columns;
  }

  /**
   * The Monte Carlo errors are on the scale of the estimate. Only listed parameters have columns.
   */
  public static List<Column> simulationColumns(NamedParameters parameters) {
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
    parameters.all().stream()
        .filter(NamedParameter::isListed)
        .forEach(parameter -> columns.add(number(parameter.name())));
    columns.add(text("note"));
    return columns;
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
              Regression.cells(scenario.coefficients().get(index % terms))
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
          for (ErrorStage stage : FitSimulation.STAGES) {
            rows.add(row(result, scenario, term, stage));
          }
        }
      }
    }
    return new ResultTable("simulation", simulationColumns(result.parameters()), rows);
  }

  private static Row row(
      CorrectedTerms<?> result, Scenario<?> scenario, int term, ErrorStage stage) {
    FitSimulation simulation = scenario.simulation();
    Spread spread = simulation == null ? Spread.none(0) : simulation.spread(stage, term);
    Estimate ratio = scenario.simulated(stage, term);
    Term named = result.uncorrected().get(term).term();
    Row row =
        new Row()
            .text(named.name())
            .text(stage.key())
            .text(ratio.measure().key())
            .number(ratio.value())
            .number(ratio.lower())
            .number(ratio.upper())
            .number(ratio.value() * spread.medianError())
            .number(ratio.lower() * spread.lowerError())
            .number(ratio.upper() * spread.upperError())
            .number(spread.below())
            .number(spread.above())
            .integer(spread.kept())
            .integer(result.drawing().iterationsOrDefault() - spread.kept())
            .integer(result.drawing().seed())
            .integer(scenario.number());
    for (int i = 0; i < scenario.values().length; i++) {
      if (result.parameters().all().get(i).isListed()) {
        row.number(scenario.values()[i]);
      }
    }
    return row.text(simulation == null ? scenario.problem() : simulation.firstDiscard());
  }
}
