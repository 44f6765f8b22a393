package org.qbanodes.simulation.parallel;

import java.util.Collections;
import java.util.function.IntConsumer;
import org.qbanodes.common.result.Parallel;
import org.qbanodes.common.result.Progress;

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
    Progress shared = new SharedProgress(progress);
    IntConsumer worker = n -> task.run(n, shared.part((double) n / count, (n + 1.0) / count));
    Parallel.run(0, count, Collections.nCopies(threads(threads), worker), shared);
  }

  public static int threads(int asked) {
    return Math.min(asked == 0 ? Runtime.getRuntime().availableProcessors() : asked, MAX_THREADS);
  }
}
