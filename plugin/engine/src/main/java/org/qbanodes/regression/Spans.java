package org.qbanodes.regression;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/**
 * Sums over risk sets, and over each subject's span of event times, in O(subjects + times · log
 * times) and without subtraction. Running totals that add a subject at entry and take it off at
 * exit lose all their digits once a subject with a very large risk has passed through.
 *
 * <p>A span from a to b, whose numbers first differ in bit h, is cut where that bit turns on. It is
 * then the tail of one block of 2^h times and the head of the next, so it needs just two cells in a
 * table that has a row for each h (a disjoint sparse table).
 */
final class Spans {
  private final int times;
  private final int levels;
  private final int[] tail;
  private final int[] head;
  private final double[] table;

  /** Subject i spans the times from[i] to to[i], both included; none if from[i] is greater. */
  Spans(int times, int[] from, int[] to) {
    this.times = times;
    levels = level(Math.max(1, times - 1)) + 1;
    int unused = Math.multiplyExact(levels, times);
    table = new double[unused + 1];
    tail = new int[from.length];
    head = new int[from.length];
    for (int i = 0; i < from.length; i++) {
      int row = from[i] < to[i] ? level(from[i] ^ to[i]) * times : 0;
      tail[i] = from[i] <= to[i] ? row + from[i] : unused;
      head[i] = from[i] < to[i] ? row + to[i] : unused;
    }
  }

  private static int level(int bits) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(bits);
  }

  boolean isEmpty(int subject) {
    return tail[subject] == table.length - 1;
  }

  /** For each time, the sum of the values of the subjects that span it. */
  double[] sumAtEachTime(double[] values) {
    Arrays.fill(table, 0);
    for (int i = 0; i < values.length; i++) {
      table[tail[i]] += values[i];
      table[head[i]] += values[i];
    }
    return spread(0, Double::sum);
  }

  /** For each time, the largest value of the subjects that span it; minus infinity for none. */
  double[] maxAtEachTime(double[] values) {
    Arrays.fill(table, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < values.length; i++) {
      table[tail[i]] = Math.max(table[tail[i]], values[i]);
      table[head[i]] = Math.max(table[head[i]], values[i]);
    }
    return spread(Double.NEGATIVE_INFINITY, Math::max);
  }

  /** Carries each cell to the cut: forwards through a tail, backwards through a head. */
  private double[] spread(double nothing, DoubleBinaryOperator combine) {
    double[] result = new double[times];
    Arrays.fill(result, nothing);
    for (int level = 0; level < levels; level++) {
      for (int start = 0; start < times; start += 1 << level) {
        int end = Math.min(times, start + (1 << level));
        int direction = (start >> level & 1) == 0 ? 1 : -1;
        double running = nothing;
        for (int t = direction > 0 ? start : end - 1; t >= start && t < end; t += direction) {
          running = combine.applyAsDouble(running, table[level * times + t]);
          result[t] = combine.applyAsDouble(result[t], running);
        }
      }
    }
    return result;
  }

  /** For each subject, puts into {@code sums} the sum of the values at the times that it spans. */
  void sumOverEachSpan(double[] values, double[] sums) {
    for (int level = 0; level < levels; level++) {
      for (int start = 0; start < times; start += 1 << level) {
        int end = Math.min(times, start + (1 << level));
        int direction = (start >> level & 1) == 0 ? -1 : 1;
        double running = 0;
        for (int t = direction > 0 ? start : end - 1; t >= start && t < end; t += direction) {
          running += values[t];
          table[level * times + t] = running;
        }
      }
    }
    table[table.length - 1] = 0;
    for (int i = 0; i < sums.length; i++) {
      sums[i] = table[tail[i]] + table[head[i]];
    }
  }
}
