package org.qbanodes.published;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.Checks;
import org.qbanodes.common.Column;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Notice;
import org.qbanodes.common.Progress;
import org.qbanodes.common.ResultTable;
import org.qbanodes.common.ResultTable.Row;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.model.DirectCorrection;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.simulation.Summary;
import org.qbanodes.table.Measure;

/**
 * Confounding and selection factors applied to estimates that have no table.
 *
 * @param table for each estimate the stage "observed", and for each scenario "corrected" (with
 *     distributions at their medians) and, if simulated, "systematic" and "total"
 * @param simulations one for each estimate, all from one seed; empty if none was asked for
 */
public record EstimateCorrection(
    ResultTable table, List<Simulation> simulations, List<Notice> warnings) {
  /** The most that estimates times scenarios may come to. */
  public static final int MAX_ROWS = 1_000_000;

  /** Checks the steps without any estimate. Only confounding and a selection factor can be had. */
  public static Chain check(List<Step> steps) {
    return DirectCorrection.chain(steps);
  }

  /** The columns for a chain from {@link #check}. */
  public static List<Column> columns(Chain chain) {
    List<Column> columns =
        new ArrayList<>(List.of(Column.text("term"), Column.integer("scenario")));
    chain.scenarioColumns().forEach(name -> columns.add(Column.number(name)));
    columns.addAll(List.of(Column.text("stage"), Column.text("measure")));
    for (String name : List.of("estimate", "lower", "upper", "bias", "belowNull", "aboveNull")) {
      columns.add(Column.number(name));
    }
    columns.addAll(
        List.of(
            Column.integer("kept"),
            Column.integer("iterations"),
            Column.integer("seed"),
            Column.text("note")));
    return columns;
  }

  /**
   * Corrects each estimate.
   *
   * @param level that of the estimates' intervals, and of the simulation intervals
   * @param psa null for no simulation; random error is always added the conventional way
   */
  public static EstimateCorrection of(
      List<PublishedEstimate> estimates,
      List<Step> steps,
      double level,
      @Nullable SimulationSettings psa,
      int threads,
      Progress progress) {
    Checks.level("confidence", level);
    ParameterSpace space = new ParameterSpace(check(steps));
    if ((long) estimates.size() * space.scenarios() > MAX_ROWS) {
      throw new InputException(
          "Estimates times scenarios may be at most " + MAX_ROWS + ". Shorten the lists.");
    }
    SimulationSettings settings = psa == null ? null : conventional(psa);
    Rows rows = new Rows(space);
    List<Simulation> simulations = new ArrayList<>();
    List<Notice> warnings = new ArrayList<>();
    for (int i = 0; i < estimates.size(); i++) {
      PublishedEstimate given = estimates.get(i);
      Progress part = progress.part((double) i / estimates.size(), (i + 1.0) / estimates.size());
      part.report(0);
      checkMeasure(given, space.chain());
      Simulation simulation = null;
      if (settings != null) {
        simulation =
            Simulation.ofEstimate(
                space,
                given.estimate(),
                given.standardError(level),
                level,
                settings,
                threads,
                part);
        simulations.add(simulation);
        warnings.addAll(simulation.warnings());
      }
      rows.add(given, simulation);
    }
    if (psa == null && space.chain().isRandom()) {
      warnings.add(
          EstimateNotice.TAKEN_AT_MEDIANS.of(
              "Each distribution was taken at its median.", "Simulate to use all of it."));
    }
    return new EstimateCorrection(
        new ResultTable("estimates", columns(space.chain()), rows.rows),
        List.copyOf(simulations),
        warnings.stream().distinct().toList());
  }

  private static SimulationSettings conventional(SimulationSettings psa) {
    if (psa.randomError() == RandomError.RECLASSIFY) {
      throw new InputException("randomError reclassify needs a table. Use conventional.");
    }
    return new SimulationSettings(
            psa.iterations(), psa.seed(), RandomError.CONVENTIONAL, psa.threshold())
        .seeded();
  }

  private static void checkMeasure(PublishedEstimate estimate, Chain chain) {
    Measure stated = chain.steps().get(0).measureIn(chain.design());
    if (stated.isRatio() ? !estimate.measure().isRatio() : stated != estimate.measure()) {
      throw new InputException(
          "'"
              + estimate.term()
              + "' is an "
              + estimate.measure()
              + ", but the correction is for "
              + (stated.isRatio() ? "ratios" : "an " + stated)
              + ". Set the correction's measure to match, or filter the estimates.");
    }
  }

  private static final class Rows {
    private final List<Row> rows = new ArrayList<>();
    private final ParameterSpace space;
    private final DirectCorrection correction;
    private final int[] varied;

    Rows(ParameterSpace space) {
      this.space = space;
      correction = new DirectCorrection(space);
      varied = space.chain().scenarioColumns().stream().mapToInt(space::position).toArray();
    }

    void add(PublishedEstimate given, @Nullable Simulation simulation) {
      Measure measure = given.measure();
      unsimulated(start(given, -1, "observed", given.estimate()).missing(), "");
      for (int scenario = 0; scenario < space.scenarios(); scenario++) {
        double[] values = space.values(scenario);
        double shift = correction.shift(values, space.chain().steps().size());
        Estimate corrected =
            new Estimate(
                measure,
                measure.fromScale(measure.toScale(given.value()) - shift),
                measure.fromScale(measure.toScale(given.lower()) - shift),
                measure.fromScale(measure.toScale(given.upper()) - shift),
                "");
        Row row = start(given, scenario, "corrected", corrected).number(measure.fromScale(shift));
        unsimulated(row, correction.explain(values));
        if (simulation != null) {
          ScenarioResult result = simulation.scenarios().get(scenario);
          for (ErrorStage stage : List.of(ErrorStage.SYSTEMATIC, ErrorStage.TOTAL)) {
            Summary summary = result.summary(stage, measure);
            row = start(given, scenario, stage.key(), summary.estimate()).missing();
            row.number(summary.belowNull()).number(summary.aboveNull()).integer(summary.kept());
            row.integer(simulation.settings().iterations()).integer(simulation.seed());
            rows.add(row.text(summary.estimate().note()));
          }
        }
      }
    }

    private void unsimulated(Row row, String note) {
      rows.add(row.missing().missing().missing().missing().missing().text(note));
    }

    private Row start(PublishedEstimate given, int scenario, String stage, Estimate estimate) {
      Row row = new Row().text(given.term());
      double[] values = space.values(Math.max(0, scenario));
      if (scenario < 0) {
        row.missing();
      } else {
        row.integer(scenario + 1L);
      }
      for (int position : varied) {
        row.number(scenario < 0 ? Double.NaN : values[position]);
      }
      row.text(stage).text(estimate.measure().key());
      return row.number(estimate.value()).number(estimate.lower()).number(estimate.upper());
    }
  }
}
