package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.common.result.TableLayout;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/** A {@link Simulation} as rows. Scenarios are numbered from 1. */
public final class SimulationTables {
  /** The columns of the table "simulation", after the scenario and its values. */
  public static final List<Column> SUMMARY =
      Stream.of(
              Stream.of("stage", "measure").map(Column::text),
              Stream.of("estimate", "lower", "upper", "level").map(Column::number),
              Stream.of("estimateMcError", "lowerMcError", "upperMcError").map(Column::number),
              Stream.of("belowNull", "aboveNull").map(Column::number),
              Stream.of("threshold", "belowThreshold", "aboveThreshold").map(Column::number),
              Stream.of("kept", "iterations", "seed").map(Column::integer),
              Stream.of("randomError", "note").map(Column::text))
          .flatMap(columns -> columns)
          .toList();

  public static final List<Column> DISCARDS =
      List.of(
          Column.integer("scenario"),
          Column.text("stage"),
          Column.integer("step"),
          Column.text("bias"),
          Column.text("cause"),
          Column.integer("count"),
          Column.number("share"));

  public static final TableLayout<RankedDriver> DRIVERS =
      new TableLayout<RankedDriver>()
          .integer("scenario", RankedDriver::scenario)
          .integer("rank", RankedDriver::rank)
          .text("parameter", own -> own.driver.parameter())
          .text("measure", own -> own.measure.key())
          .number("rankCorrelation", own -> own.driver.rankCorrelation())
          .number("low", own -> own.driver.low())
          .number("high", own -> own.driver.high())
          .number("estimateAtLow", own -> own.driver.estimateAtLow())
          .number("estimateAtHigh", own -> own.driver.estimateAtHigh())
          .number("varianceShare", own -> own.driver.share())
          .integer("groupRank", own -> own.driver.group().rank())
          .number("groupShare", own -> own.driver.group().share())
          .number("groupFrom", own -> own.driver.group().from())
          .number("groupTo", own -> own.driver.group().to());

  /** A row of {@link #DRIVERS}. The scenario and the rank count from 1. */
  public record RankedDriver(int scenario, int rank, Measure measure, Driver driver) {}

  private SimulationTables() {}

  public static List<Column> summaryColumns(Chain chain) {
    List<Column> columns = new ArrayList<>(List.of(Column.integer("scenario")));
    chain.scenarioColumns().forEach(name -> columns.add(Column.number(name)));
    columns.addAll(SUMMARY);
    return columns;
  }

  /** Random, systematic and total error for each measure and scenario; "estimate" is the median. */
  public static ResultTable summary(Simulation simulation) {
    Chain chain = simulation.space().chain();
    SimulationSettings settings = simulation.settings();
    double threshold = Objects.requireNonNullElse(settings.threshold(), Double.NaN);
    List<Row> rows = new ArrayList<>();
    for (int scenario = 0; scenario < simulation.scenarios().size(); scenario++) {
      ScenarioResult result = simulation.scenarios().get(scenario);
      double[] values = simulation.space().values(scenario);
      String problem = result.problem();
      for (Summary summary : result.summaries()) {
        Estimate estimate = summary.estimate();
        Row row = new Row().integer(scenario + 1L);
        chain
            .scenarioColumns()
            .forEach(name -> row.number(values[simulation.space().position(name)]));
        row.text(summary.stage().key()).text(estimate.measure().key());
        row.number(estimate.value()).number(estimate.lower()).number(estimate.upper());
        row.number(simulation.level());
        row.number(summary.medianError()).number(summary.lowerError()).number(summary.upperError());
        row.number(summary.belowNull()).number(summary.aboveNull());
        row.number(estimate.measure() == simulation.measure() ? threshold : Double.NaN);
        row.number(summary.belowThreshold()).number(summary.aboveThreshold());
        row.integer(summary.kept()).integer(settings.iterations()).integer(simulation.seed());
        row.text(simulation.randomError());
        rows.add(row.text(problem.isEmpty() || estimate.hasInterval() ? estimate.note() : problem));
      }
    }
    return new ResultTable("simulation", summaryColumns(chain), rows);
  }

  /** The discarded iterations, by stage, step and cause. */
  public static ResultTable discards(Simulation simulation) {
    List<Row> rows = new ArrayList<>();
    for (int scenario = 0; scenario < simulation.scenarios().size(); scenario++) {
      for (Discard discard : simulation.scenarios().get(scenario).discards()) {
        Row row = new Row().integer(scenario + 1L).text(discard.stage().key());
        if (discard.step() == 0) {
          row.missing().missing();
        } else {
          row.integer(discard.step());
          row.text(simulation.space().chain().steps().get(discard.step() - 1).bias().key());
        }
        row.text(discard.cause()).integer(discard.count());
        rows.add(row.number((double) discard.count() / simulation.settings().iterations()));
      }
    }
    return new ResultTable("discards", DISCARDS, rows);
  }

  /** Which parameters drive the headline estimate; see {@link Driver}. */
  public static ResultTable drivers(Simulation simulation) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < simulation.scenarios().size(); i++) {
      rows.addAll(driverRows(i + 1, simulation.scenarios().get(i), simulation.measure()));
    }
    return new ResultTable("drivers", DRIVERS, rows);
  }

  /** One scenario's rows, with the columns {@link #DRIVERS}. */
  public static List<Row> driverRows(int scenario, ScenarioResult result, Measure measure) {
    List<Row> rows = new ArrayList<>();
    for (Driver driver : result.drivers()) {
      rows.add(DRIVERS.row(new RankedDriver(scenario, rows.size() + 1, measure, driver)));
    }
    return rows;
  }

  /**
   * Every iteration, with every parameter. The rows are drawn again from the seed as they are read,
   * so they take no memory; read them in order.
   */
  public static ResultTable draws(Simulation simulation) {
    return DrawRows.table(simulation);
  }

  /**
   * The columns of {@link #draws}.
   *
   * @param parameters the names of the chain's variables
   */
  public static List<Column> drawColumns(List<String> parameters, List<Measure> measures) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.integer("scenario"), Column.integer("iteration")));
    parameters.forEach(name -> columns.add(Column.number(name)));
    for (ErrorStage stage : ErrorStage.values()) {
      measures.forEach(measure -> columns.add(Column.number(stage.key() + measure.key())));
    }
    columns.add(Column.text("systematicDiscarded"));
    columns.add(Column.text("totalDiscarded"));
    return columns;
  }
}
