package org.qbanodes.bias.parameter;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that a parameter can take. */
public enum Range {
  PROBABILITY(0, 1, true, "between 0 and 1"),
  POSITIVE_PROBABILITY(0, 1, false, "above 0 and at most 1"),
  POSITIVE(0, Double.POSITIVE_INFINITY, false, "above 0"),
  NON_NEGATIVE(0, Double.POSITIVE_INFINITY, true, "0 or more"),
  RISK_DIFFERENCE(-1, 1, true, "between -1 and 1"),
  ANY(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, false, "a finite number");

  private final double min;
  private final double max;
  private final boolean holdsMin;
  private final String description;

  Range(double min, double max, boolean holdsMin, String description) {
    this.min = min;
    this.max = max;
    this.holdsMin = holdsMin;
    this.description = description;
  }

  public double min() {
    return min;
  }

  public double max() {
    return max;
  }

  /** Completes "must be". */
  public String description() {
    return description;
  }

  public boolean contains(double value) {
    return Double.isFinite(value) && value <= max && (holdsMin ? value >= min : value > min);
  }

  /** Stretches the range over the whole line: the logit if it has two ends, the log if one. */
  public double toLine(double value) {
    if (Double.isFinite(max)) {
      return Math.log((value - min) / (max - value));
    }
    return Double.isFinite(min) ? Math.log(value - min) : value;
  }

  public double fromLine(double position) {
    if (Double.isFinite(max)) {
      return min + (max - min) / (1 + Math.exp(-position));
    }
    return Double.isFinite(min) ? min + Math.exp(position) : position;
  }

  /**
   * Ascending values that span the range for a search: evenly spaced, and ever closer towards a
   * finite end, where a specificity's possible values lie. An open end reaches 1e13.
   */
  public double[] grid() {
    int half = 600;
    return IntStream.rangeClosed(-half, half)
        .mapToDouble(i -> i / 20.0)
        .map(x -> this == ANY ? Math.signum(x) * Math.exp(2 * Math.abs(x) - 30) : fromLine(x))
        .flatMap(x -> DoubleStream.of(x, min, max))
        .filter(this::contains)
        .sorted()
        .distinct()
        .toArray();
  }
}
