package org.qbanodes.correction.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.correction.arithmetic.RandomAllocation;

/** One step's kernel and cells, for one thread. */
final class StepRun {
  /** Causes below this are negative cells, by their position; the rest are the kernel's rules. */
  static final int FIRST_RULE = 4;

  final StepLayout layout;
  final CellArithmetic arithmetic;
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

  StepRun(StepLayout layout, CellArithmetic arithmetic, boolean sparse) {
    this.layout = layout;
    this.arithmetic = arithmetic;
    at = layout.at;
    partner = layout.partner;
    slots = layout.slots;
    given = new double[layout.slotKeys.size()];
    out = new double[4 * layout.after.size()];
    pool = sparse ? layout.after.stream().mapToInt(StepLayout.Place::pool).toArray() : null;
    pooled = new double[sparse ? 4 * layout.pools : 0];
  }

  /**
   * Corrects the cells into {@link #out}; returns the cause of failure, or {@link
   * CellArithmetic#OK}.
   */
  int run(double[] values, double[] in) {
    return run(values, in, false);
  }

  /**
   * As {@link #run(double[], double[])}; {@code again} says that the last run passed with these
   * values.
   */
  int run(double[] values, double[] in, boolean again) {
    for (int unit = 0; unit < at.length; unit++) {
      int broken = again && slots.length == 1 ? CellArithmetic.OK : prepare(values, unit);
      if (broken == CellArithmetic.OK) {
        broken = arithmetic.apply(in, at[unit], partner[unit], out);
      }
      if (broken != CellArithmetic.OK) {
        faultyUnit = unit;
        return FIRST_RULE + broken;
      }
    }
    int cell = firstNegative();
    return cell < 0 ? CellArithmetic.OK : cell % 4;
  }

  void runUnjudged(double[] values, double[] in) {
    for (int unit = 0; unit < at.length; unit++) {
      prepare(values, unit);
      arithmetic.apply(in, at[unit], partner[unit], out);
    }
  }

  /** Readies the kernel for a unit. Units are taken in order, and shared values are set once. */
  int prepare(double[] values, int unit) {
    if (unit >= slots.length) {
      return CellArithmetic.OK;
    }
    int[] positions = slots[unit];
    for (int slot = 0; slot < given.length; slot++) {
      given[slot] = values[positions[slot]];
    }
    return arithmetic.prepare(given);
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

  void reclassify(double[] values, double[] in, RandomAllocation random) {
    for (int unit = 0; unit < at.length; unit++) {
      if (slots.length > 1) {
        prepare(values, unit);
      }
      arithmetic.reclassify(in, at[unit], partner[unit], out, random);
    }
  }
}
