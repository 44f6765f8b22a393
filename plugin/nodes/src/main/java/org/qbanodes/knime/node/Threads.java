package org.qbanodes.knime.node;

import java.util.concurrent.CompletableFuture;
import java.util.function.IntFunction;
import org.knime.core.node.KNIMEConstants;

/** Keeps simulations within KNIME's limit on working threads, which all running nodes share. */
public final class Threads {
  private Threads() {}

  /** Runs the work on as many threads as there are cores, or as KNIME has free. */
  public static <T> T onFree(IntFunction<T> work) {
    return onFree(0, work);
  }

  /**
   * Runs the work with the number of threads that it may use: the node's own, and those that KNIME
   * has free. The engine starts its threads itself, so a waiting task holds each one's place in
   * KNIME's pool meanwhile.
   *
   * @param most 0 for the number of cores
   */
  public static <T> T onFree(int most, IntFunction<T> work) {
    int wanted = most > 0 ? most : Runtime.getRuntime().availableProcessors();
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    try {
      int granted = 1;
      while (granted < wanted && KNIMEConstants.GLOBAL_THREAD_POOL.trySubmit(done::join) != null) {
        granted++;
      }
      return work.apply(granted);
    } finally {
      done.complete(true);
    }
  }
}
