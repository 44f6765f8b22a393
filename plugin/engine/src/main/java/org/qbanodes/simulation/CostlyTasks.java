package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntConsumer;
import org.qbanodes.result.Progress;

/** Runs numbered tasks on several threads, each of which may take too long to be waited for. */
public final class CostlyTasks {
  private static final int MAX_THREADS = 256;

  /** One of the tasks. Its progress is also what stops it when the work is cancelled. */
  @FunctionalInterface
  public interface Task {
    void run(int number, Progress progress);
  }

  private CostlyTasks() {}

  /**
   * @param threads 0 for every core
   */
  public static void run(int count, int threads, Progress progress, Task task) {
    AtomicBoolean stopped = new AtomicBoolean();
    Progress watched =
        fraction -> {
          try {
            progress.report(fraction);
          } catch (RuntimeException e) {
            stopped.set(true);
            throw e;
          }
        };
    Progress unreported =
        fraction -> {
          if (stopped.get()) {
            throw new CancellationException();
          }
        };
    int wanted = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    List<IntConsumer> workers = new ArrayList<>();
    workers.add(n -> task.run(n, watched.part((double) n / count, (n + 1.0) / count)));
    while (workers.size() < Math.min(wanted, MAX_THREADS)) {
      workers.add(n -> task.run(n, unreported));
    }
    Parallel.run(0, count, workers, watched);
  }
}
