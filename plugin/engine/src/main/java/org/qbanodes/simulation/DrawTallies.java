package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Parallel;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.simulation.statistics.Tally;

/** Runs an experiment's batches on several threads, and tallies the draws and the faults. */
final class DrawTallies {
  /** A run of up to twice this keeps every draw; a longer one first looks at this many. */
  private static final int PILOT = 1 << 16;

  final Tally[] tallies;
  final long[] systematicFaults = new long[Batch.FAULTS];
  final long[] totalFaults = new long[Batch.FAULTS];

  private DrawTallies(Tally[] blanks) {
    tallies = Arrays.stream(blanks).map(Tally::blank).toArray(Tally[]::new);
  }

  /** Keeps every draw. */
  static DrawTallies ofAll(
      ScenarioIterations experiment, double threshold, int threads, Progress progress) {
    return count(experiment, experiment.iterations, all(experiment, threshold), threads, progress);
  }

  /** Keeps only the draws near these quantiles. Very rarely it misses one. */
  static DrawTallies near(
      ScenarioIterations experiment,
      double[] probabilities,
      double threshold,
      int threads,
      Progress progress) {
    long iterations = experiment.iterations;
    if (iterations <= 2L * PILOT) {
      return ofAll(experiment, threshold, threads, progress);
    }
    long first = Math.max(PILOT, iterations / 100);
    double share = (double) first / (first + iterations);
    DrawTallies pilot =
        count(experiment, first, all(experiment, threshold), threads, progress.part(0, share));
    Tally[] blanks =
        Arrays.stream(pilot.tallies)
            .map(tally -> tally.around(probabilities))
            .toArray(Tally[]::new);
    return count(experiment, iterations, blanks, threads, progress.part(share, 1));
  }

  private static Tally[] all(ScenarioIterations experiment, double threshold) {
    List<Measure> measures = experiment.model.measures();
    Tally[] blanks = new Tally[3 * measures.size()];
    for (int series = 0; series < blanks.length; series++) {
      Measure measure = measures.get(series % measures.size());
      blanks[series] =
          Tally.ofAll(
              experiment.model.holdsLogs() ? 0 : measure.nullValue(),
              measure == experiment.model.headline() ? threshold : Double.NaN);
    }
    return blanks;
  }

  private static DrawTallies count(
      ScenarioIterations experiment,
      long iterations,
      Tally[] blanks,
      int threads,
      Progress progress) {
    int batches = experiment.batches(iterations);
    List<Counter> counters = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, batches); i++) {
      counters.add(new Counter(experiment, blanks));
    }
    Parallel.run(0, batches, counters, progress);
    DrawTallies whole = new DrawTallies(blanks);
    for (Counter counter : counters) {
      if (counter.counted != null) {
        whole.merge(counter.counted);
      }
    }
    return whole;
  }

  private void add(Batch batch) {
    for (int series = 0; series < tallies.length; series++) {
      tallies[series].add(batch.series[series], batch.size);
    }
    countFaults(batch.systematicFaults, batch.size, systematicFaults);
    countFaults(batch.totalFaults, batch.size, totalFaults);
  }

  private static void countFaults(int[] faults, int size, long[] counts) {
    for (int i = 0; i < size; i++) {
      if (faults[i] >= 0) {
        counts[faults[i]]++;
      }
    }
  }

  private void merge(DrawTallies other) {
    for (int series = 0; series < tallies.length; series++) {
      tallies[series].merge(other.tallies[series]);
    }
    for (int fault = 0; fault < Batch.FAULTS; fault++) {
      systematicFaults[fault] += other.systematicFaults[fault];
      totalFaults[fault] += other.totalFaults[fault];
    }
  }

  /** One thread's share. It allocates on that thread, so threads write to no shared cache line. */
  private static final class Counter implements IntConsumer {
    private final ScenarioIterations experiment;
    private final Tally[] blanks;
    private ScenarioIterations.@Nullable Worker worker;
    private @Nullable DrawTallies counted;

    Counter(ScenarioIterations experiment, Tally[] blanks) {
      this.experiment = experiment;
      this.blanks = blanks;
    }

    @Override
    public void accept(int batch) {
      if (worker == null || counted == null) {
        worker = experiment.newWorker();
        counted = new DrawTallies(blanks);
      }
      counted.add(worker.run(batch));
    }
  }
}
