package org.qbanodes.simulation.random;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/**
 * A fast quantile function by normal score: one cubic for each short interval of z. Every cubic is
 * checked against the exact function in the middle of its interval, where its error is largest. One
 * that is off by more than 1e-5 in z is not used: its interval gets a finer table, and where that
 * fails too, as beyond |z| = 5, the exact function is used.
 */
public final class QuantileTable {
  public static final double TOLERANCE = 1e-5;

  private static final int REACH = 5;
  private static final int PER_UNIT = 16;

  /** Only intervals this near the median are drawn often enough to repay a finer table. */
  private static final int REFINED_REACH = 3;

  private static final int CACHED = 256;
  private static final Map<List<Object>, QuantileTable> CACHE = new ConcurrentHashMap<>();

  private final DoubleUnaryOperator exact;
  private final double from;
  private final double perUnit;

  /** Four for each interval; the first is NaN where the cubic failed its check. */
  private final double[] coefficients;

  private final @Nullable QuantileTable[] finer;

  private QuantileTable(DoubleUnaryOperator exact, double from, int intervals, int perUnit) {
    this.exact = exact;
    this.from = from;
    this.perUnit = perUnit;
    coefficients = new double[4 * intervals];
    finer = new QuantileTable[intervals];
    double[] y = new double[intervals + 3];
    for (int i = 0; i < y.length; i++) {
      y[i] = exact.applyAsDouble(from + (i - 1.0) / perUnit);
    }
    double spread = exact.applyAsDouble(1) - exact.applyAsDouble(-1);
    for (int i = 0; i < intervals; i++) {
      double start = from + (double) i / perUnit;
      double rise = y[i + 2] - y[i + 1];
      double square = rise == 0 ? 0 : (y[i] - y[i + 1] + rise) / 2;
      double cube = rise == 0 ? 0 : (y[i + 3] - y[i] - 3 * rise) / 6;
      double linear = rise - square - cube;
      double middle = y[i + 1] + linear / 2 + square / 4 + cube / 8;
      double error = Math.abs(middle - exact.applyAsDouble(start + 0.5 / perUnit));
      // Half the tolerance leaves room for a kink off the middle. Where the function is all but
      // flat, an error that is tiny beside the distribution's spread will do.
      boolean accurate = error <= TOLERANCE / 2 * rise * perUnit + 1e-9 * spread;
      boolean sound = accurate && 2 * Math.abs(square) + 3 * Math.abs(cube) <= linear;
      coefficients[4 * i] = sound ? y[i + 1] : Double.NaN;
      coefficients[4 * i + 1] = linear;
      coefficients[4 * i + 2] = square;
      coefficients[4 * i + 3] = cube;
      if (!sound && perUnit == PER_UNIT && Math.abs(start) < REFINED_REACH) {
        finer[i] = new QuantileTable(exact, start, PER_UNIT, PER_UNIT * PER_UNIT);
      }
    }
  }

  public static QuantileTable of(Distribution distribution, Range range) {
    if (CACHE.size() >= CACHED) {
      CACHE.clear();
    }
    return CACHE.computeIfAbsent(
        List.of(distribution.toString(), range),
        key ->
            new QuantileTable(
                distribution.byNormalScore(range), -REACH, 2 * REACH * PER_UNIT, PER_UNIT));
  }

  public double at(double z) {
    double position = (z - from) * perUnit;
    if (!(position >= 0 && position < finer.length)) {
      return exact.applyAsDouble(z);
    }
    int interval = (int) position;
    double t = position - interval;
    int at = 4 * interval;
    double value =
        coefficients[at]
            + t * (coefficients[at + 1] + t * (coefficients[at + 2] + t * coefficients[at + 3]));
    return Double.isNaN(value) ? closer(interval, z) : value;
  }

  private double closer(int interval, double z) {
    QuantileTable table = finer[interval];
    return table == null ? exact.applyAsDouble(z) : table.at(z);
  }

  /** Replaces the first so many normal scores by their quantiles. */
  public void transform(double[] scores, int size) {
    for (int i = 0; i < size; i++) {
      scores[i] = at(scores[i]);
    }
  }
}
