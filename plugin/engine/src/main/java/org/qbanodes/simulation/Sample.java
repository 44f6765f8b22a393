package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.statistics.Tally;

/** A simulation's first iterations, run again with everything recorded, for rankings and charts. */
public final class Sample {
  /** Fewer iterations are taken where they would cost more strata or values than this. */
  private static final int BUDGET = 4_000_000;

  private final ScenarioIterations experiment;
  private final Batch draws;

  private final @Nullable Recording recording;

  /** Of a detached simulation, which has the draws of its headline measure alone. */
  Sample(ScenarioIterations experiment, int wanted, Recording recording) {
    this.experiment = experiment;
    this.recording = recording;
    Model model = experiment.model;
    List<double[]> values = experiment.values(Math.min(wanted, recording.draws()[0].length));
    draws = new Batch(values.size(), model.measures().size(), model.space().variables().size());
    draws.clear(values.size());
    int headline = model.measures().indexOf(model.headline());
    for (int i = 0; i < draws.size; i++) {
      for (ErrorStage stage : ErrorStage.values()) {
        draws.set(stage, headline, i, recording.draws()[stage.ordinal()][i]);
      }
      for (int variable = 0; variable < draws.parameters.length; variable++) {
        draws.parameters[variable][i] = values.get(i)[variable];
      }
    }
  }

  Sample(ScenarioIterations experiment, int wanted) {
    this.experiment = experiment;
    recording = null;
    Model model = experiment.model;
    int variables = model.space().variables().size();
    int affordable = Math.max(100, BUDGET / Math.max(model.cost(), variables));
    int size = (int) Math.min(Math.min(wanted, affordable), experiment.iterations);
    draws = new Batch(size, model.measures().size(), variables);
    ScenarioIterations.Worker worker = experiment.newWorker();
    for (int number = 0; draws.size < size; number++) {
      Batch batch = worker.run(number);
      int taken = Math.min(batch.size, size - draws.size);
      for (int i = 0; i < batch.series.length; i++) {
        System.arraycopy(batch.series[i], 0, draws.series[i], draws.size, taken);
      }
      for (int i = 0; i < variables; i++) {
        System.arraycopy(batch.parameters[i], 0, draws.parameters[i], draws.size, taken);
      }
      draws.size += taken;
    }
  }

  public int size() {
    return draws.size;
  }

  /** The parameters that are drawn. */
  public List<Variable> parameters() {
    return experiment.model.space().variables().stream()
        .filter(v -> v.parameter().isRandom())
        .toList();
  }

  /** One estimate for each iteration; NaN where it was discarded. */
  public double[] estimates(ErrorStage stage, Measure measure) {
    int position = experiment.model.measures().indexOf(measure);
    if (position < 0) {
      throw new IllegalArgumentException(measure + " was not simulated");
    }
    double[] series = draws.series[draws.index(stage, position)];
    return experiment.model.holdsLogs()
        ? Arrays.stream(series).map(Math::exp).toArray()
        : series.clone();
  }

  /** A parameter's value in each iteration, kept or not. */
  public double[] values(Variable parameter) {
    return draws.parameters[experiment.model.space().position(parameter.name())].clone();
  }

  /** The corrected headline with every distribution at its median; NaN if that is impossible. */
  public double atMedians() {
    if (recording != null) {
      return recording.atMedians();
    }
    double[] path = experiment.model.newTrial().path(experiment.centre());
    return path[path.length - 1];
  }

  /**
   * The systematic-error median and interval of the headline after 0, 1, 2 … steps. With covariates
   * it is missing between the steps that weight the people. A detached simulation has it at its own
   * level.
   */
  public List<Estimate> path(double level) {
    if (recording != null) {
      return recording.path();
    }
    Model.Trial trial = experiment.model.newTrial();
    Measure measure = experiment.model.headline();
    double[] values = experiment.centre();
    double[][] byStep = new double[experiment.model.space().steps() + 1][];
    int[] kept = kept();
    Arrays.setAll(byStep, step -> new double[kept.length]);
    for (int i = 0; i < kept.length; i++) {
      for (int variable = 0; variable < draws.parameters.length; variable++) {
        values[variable] = draws.parameters[variable][kept[i]];
      }
      double[] path = trial.path(values);
      for (int step = 0; step < path.length; step++) {
        byStep[step][i] = path[step];
      }
    }
    List<Estimate> estimates = new ArrayList<>();
    for (double[] series : byStep) {
      Tally tally = Tally.ofAll(measure.nullValue(), Double.NaN);
      tally.add(series, series.length);
      estimates.add(
          tally
              .quantiles(0.5, (1 - level) / 2, (1 + level) / 2)
              .map(
                  q ->
                      new Estimate(
                          measure, q.get(0).value(), q.get(1).value(), q.get(2).value(), ""))
              .orElse(Estimate.missing(measure, "No draw was kept.")));
    }
    return estimates;
  }

  private int[] kept() {
    double[] estimates = estimates(ErrorStage.SYSTEMATIC, experiment.model.headline());
    return IntStream.range(0, estimates.length).filter(i -> !Double.isNaN(estimates[i])).toArray();
  }
}
