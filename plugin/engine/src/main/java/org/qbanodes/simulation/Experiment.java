package org.qbanodes.simulation;

import java.util.Arrays;
import java.util.Objects;

/**
 * The iterations of one scenario, in batches. A batch's draws depend on the seed and on its number
 * alone, so batches can be run on any thread, in any order, and again later.
 */
final class Experiment {
  private static final int MAX_BATCH = 1024;

  /** A batch is about this many strata's worth of work, so that cancelling is quick. */
  private static final int BATCH_COST = 1 << 17;

  final Model model;
  final long iterations;
  final int batchSize;
  private final ParameterSampler sampler;
  private final int scenario;
  private final long seed;

  Experiment(Model model, ParameterSampler sampler, SimulationSettings settings, int scenario) {
    this.model = model;
    this.sampler = sampler;
    this.scenario = scenario;
    iterations = settings.iterations();
    seed = Objects.requireNonNull(settings.seed());
    int cost = Math.max(model.cost(), model.space().variables().size());
    batchSize = Math.max(1, Math.min(MAX_BATCH, BATCH_COST / cost));
  }

  /** How many batches hold the first so many iterations. */
  int batches(long count) {
    return (int) ((Math.min(count, iterations) + batchSize - 1) / batchSize);
  }

  /** The scenario's values, with each distribution at its median. */
  double[] centre() {
    return model.space().values(scenario);
  }

  Worker newWorker() {
    return new Worker();
  }

  /** Runs batches, for one thread. */
  final class Worker {
    final Model.Trial trial = model.newTrial();
    private final double[] values = centre();
    private final Batch batch =
        new Batch(batchSize, model.measures().size(), model.space().variables().size());

    private Worker() {
      for (int variable = 0; variable < batch.parameters.length; variable++) {
        Arrays.fill(batch.parameters[variable], values[variable]);
      }
    }

    /** The next call overwrites the result. */
    Batch run(int number) {
      batch.clear((int) Math.min(batchSize, iterations - (long) number * batchSize));
      // Two streams, so that the parameters' draws are the same with every random-error method.
      sampler.draw(new Randomness(seed, 2L * number), batch.parameters, batch.size);
      Randomness random = new Randomness(seed, 2L * number + 1);
      for (int iteration = 0; iteration < batch.size; iteration++) {
        iterate(random, iteration);
      }
      return batch;
    }

    private void iterate(Randomness random, int iteration) {
      for (int variable = 0; variable < batch.parameters.length; variable++) {
        values[variable] = batch.parameters[variable][iteration];
      }
      trial.iterate(values, random, batch, iteration);
    }
  }
}
