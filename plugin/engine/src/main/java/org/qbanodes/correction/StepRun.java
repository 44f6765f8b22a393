package org.qbanodes.correction;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One step's kernel and cells, for one thread. */
final class StepRun {
  /** Causes below this are negative cells, by their position; the rest are the kernel's rules. */
  static final int FIRST_RULE = 4;

  final Wiring wiring;
  final Kernel kernel;
  final double[] given;
  final double[] out;

  /** The unit that broke a rule last. */
  int faultyUnit;

  private final int[] at;
  private final int[] partner;
  private final int[][] slots;

  /** For a sparse table: each stratum's pool, and the cells of the pools. */
  private final int @Nullable [] pool;

  private final double[] pooled;

  StepRun(Wiring wiring, Kernel kernel, boolean sparse) {
    this.wiring = wiring;
    this.kernel = kernel;
    at = wiring.at;
    partner = wiring.partner;
    slots = wiring.slots;
    given = new double[wiring.slotKeys.size()];
    out = new double[4 * wiring.after.size()];
    pool = sparse ? wiring.after.stream().mapToInt(Wiring.Place::pool).toArray() : null;
    pooled = new double[sparse ? 4 * wiring.pools : 0];
  }

  /** Corrects the cells into {@link #out}; returns the cause of failure, or {@link Kernel#OK}. */
  int run(double[] values, double[] in) {
    return run(values, in, false);
  }

  /**
   * As {@link #run(double[], double[])}; {@code again} says that the last run passed with these
   * values.
   */
  int run(double[] values, double[] in, boolean again) {
    for (int unit = 0; unit < at.length; unit++) {
      int broken = again && slots.length == 1 ? Kernel.OK : prepare(values, unit);
      if (broken == Kernel.OK) {
        broken = kernel.apply(in, at[unit], partner[unit], out);
      }
      if (broken != Kernel.OK) {
        faultyUnit = unit;
        return FIRST_RULE + broken;
      }
    }
    int cell = firstNegative();
    return cell < 0 ? Kernel.OK : cell % 4;
  }

  void runUnjudged(double[] values, double[] in) {
    for (int unit = 0; unit < at.length; unit++) {
      prepare(values, unit);
      kernel.apply(in, at[unit], partner[unit], out);
    }
  }

  /** Readies the kernel for a unit. Units are taken in order, and shared values are set once. */
  int prepare(double[] values, int unit) {
    if (unit >= slots.length) {
      return Kernel.OK;
    }
    int[] positions = slots[unit];
    for (int slot = 0; slot < given.length; slot++) {
      given[slot] = values[positions[slot]];
    }
    return kernel.prepare(given);
  }

  /** The position in {@link #judged} of the first impossible cell, or −1. */
  int firstNegative() {
    double[] cells = judged();
    for (int cell = 0; cell < cells.length; cell++) {
      if (!(cells[cell] >= 0 && cells[cell] < Double.POSITIVE_INFINITY)) {
        return cell;
      }
    }
    return -1;
  }

  /** The cells that must not be negative: each stratum's, or in a sparse table their sums. */
  double[] judged() {
    if (pool == null) {
      return out;
    }
    Arrays.fill(pooled, 0);
    for (int cell = 0; cell < out.length; cell++) {
      pooled[4 * pool[cell / 4] + cell % 4] += out[cell];
    }
    return pooled;
  }

  void reclassify(double[] values, double[] in, Chance chance) {
    for (int unit = 0; unit < at.length; unit++) {
      if (slots.length > 1) {
        prepare(values, unit);
      }
      kernel.reclassify(in, at[unit], partner[unit], out, chance);
    }
  }
}
