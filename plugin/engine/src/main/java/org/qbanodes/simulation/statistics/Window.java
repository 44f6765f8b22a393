package org.qbanodes.simulation.statistics;

import java.util.Arrays;
import org.apache.commons.numbers.arrays.Selection;

/**
 * Keeps the draws between two values, and counts those below. That is enough for every order
 * statistic that falls inside. Draws equal to an end are counted, so ties cost no memory.
 */
final class Window {
  final double low;
  final double high;
  private long below;
  private long atLow;
  private long atHigh;
  private double[] inside = new double[64];
  private int size;

  Window(double low, double high) {
    this.low = low;
    this.high = high;
  }

  /** Takes finite draws, with no −0. */
  void add(double[] draws, int count) {
    long under = 0;
    for (int i = 0; i < count; i++) {
      double draw = draws[i];
      // Sign bits in place of comparisons: at the median a branch is wrong half of the time.
      long fromLow = Double.doubleToRawLongBits(draw - low);
      under += fromLow >>> 63;
      if ((fromLow | Double.doubleToRawLongBits(high - draw)) >= 0) {
        keep(draw);
      }
    }
    below += under;
  }

  private void keep(double draw) {
    if (draw == low) {
      atLow++;
    } else if (draw == high) {
      atHigh++;
    } else {
      if (size == inside.length) {
        inside = Arrays.copyOf(inside, size + size / 2);
      }
      inside[size++] = draw;
    }
  }

  void merge(Window other) {
    below += other.below;
    atLow += other.atLow;
    atHigh += other.atHigh;
    inside = Arrays.copyOf(inside, Math.max(64, size + other.size));
    System.arraycopy(other.inside, 0, inside, size, other.size);
    size += other.size;
  }

  /** Puts the order statistics of these ranks, counted from 0, in place where they fall inside. */
  void select(long[] ranks, double[] found) {
    long start = below + atLow;
    int[] positions =
        Arrays.stream(ranks)
            .filter(rank -> rank >= start && rank < start + size)
            .mapToInt(rank -> (int) (rank - start))
            .toArray();
    Selection.select(inside, 0, size, positions);
    for (int i = 0; i < ranks.length; i++) {
      long offset = ranks[i] - start;
      if (offset >= -atLow && offset < size + atHigh) {
        found[i] = offset < 0 ? low : offset < size ? inside[(int) offset] : high;
      }
    }
  }
}
