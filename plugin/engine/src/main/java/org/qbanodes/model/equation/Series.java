package org.qbanodes.model.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.algebra.Products;

/**
 * A number for each interval of follow-up, which remembers how it was computed. A result's slopes
 * by all of its inputs then take one pass backwards (reverse-mode differentiation), and from those
 * follows each person's influence on it.
 */
final class Series {
  final double[] values;

  /** Every series of the computation, in the order in which they were made. */
  private final List<Series> computation;

  private final Consumer<double[]> passBack;
  private double @Nullable [] slopes;

  private Series(List<Series> computation, double[] values, Consumer<double[]> passBack) {
    this.computation = computation;
    this.values = values;
    this.passBack = passBack;
    computation.add(this);
  }

  /** The first input of a new computation. */
  static Series of(double[] values) {
    return new Series(new ArrayList<>(), values, unused -> {});
  }

  /** A further input of this one's computation. */
  Series input(double[] others) {
    return new Series(computation, others, unused -> {});
  }

  /** The result's slope by each value. Add to it for the results, and read it for the inputs. */
  double[] slopes() {
    if (slopes == null) {
      slopes = new double[values.length];
    }
    return slopes;
  }

  /** Carries the slopes from the results back to the inputs. */
  void differentiate() {
    for (int i = computation.size() - 1; i >= 0; i--) {
      Series series = computation.get(i);
      if (series.slopes != null) {
        series.passBack.accept(series.slopes);
      }
    }
  }

  /** Forgets the slopes of the whole computation, ready for another result. */
  void forgetSlopes() {
    computation.forEach(series -> series.slopes = null);
  }

  private void addSlopes(double[] given, IntToDoubleFunction factor) {
    double[] own = slopes();
    for (int k = 0; k < own.length; k++) {
      own[k] += given[k] == 0 ? 0 : given[k] * factor.applyAsDouble(k);
    }
  }

  private Series derived(IntToDoubleFunction value, Consumer<double[]> back) {
    double[] result = new double[values.length];
    Arrays.setAll(result, value);
    return new Series(computation, result, back);
  }

  private Series with(
      Series other,
      IntToDoubleFunction value,
      IntToDoubleFunction byThis,
      IntToDoubleFunction byOther) {
    return derived(
        value,
        given -> {
          addSlopes(given, byThis);
          other.addSlopes(given, byOther);
        });
  }

  Series plus(Series other) {
    return with(other, k -> values[k] + other.values[k], k -> 1, k -> 1);
  }

  Series minus(Series other) {
    return with(other, k -> values[k] - other.values[k], k -> 1, k -> -1);
  }

  Series times(Series other) {
    return with(other, k -> values[k] * other.values[k], k -> other.values[k], k -> values[k]);
  }

  /** The ratio, but 0 where the denominator is 0 or less: nobody is left there. */
  Series over(Series other) {
    double[] by = other.values;
    return with(
        other,
        k -> by[k] > 0 ? values[k] / by[k] : 0,
        k -> by[k] > 0 ? 1 / by[k] : 0,
        k -> by[k] > 0 ? -values[k] / by[k] / by[k] : 0);
  }

  /** One minus each value. */
  Series complement() {
    return derived(k -> 1 - values[k], given -> addSlopes(given, k -> -1));
  }

  /** Of a share, which is taken as 0 if it is less. */
  Series power(double exponent) {
    double[] result = new double[values.length];
    Arrays.setAll(result, k -> values[k] > 0 ? Math.pow(values[k], exponent) : 0);
    return new Series(
        computation,
        result,
        given -> addSlopes(given, k -> values[k] > 0 ? exponent * result[k] / values[k] : 0));
  }

  /** The exponential of each value times a factor. */
  Series exp(double factor) {
    double[] result = new double[values.length];
    Arrays.setAll(result, k -> values[k] == 0 ? 1 : Math.exp(factor * values[k]));
    return new Series(computation, result, given -> addSlopes(given, k -> factor * result[k]));
  }

  /** The value of the interval before. */
  Series before(double first) {
    return derived(
        k -> k == 0 ? first : values[k - 1],
        given -> {
          double[] own = slopes();
          for (int k = 1; k < own.length; k++) {
            own[k - 1] += given[k];
          }
        });
  }

  /** The running product. */
  Series product() {
    return carry(1, input(new double[values.length]));
  }

  /** The running sum. */
  Series sum() {
    return input(Products.ones(values.length)).carry(0, this);
  }

  /** A stock, of which each interval keeps this share, and to which it then adds the inflow. */
  Series carry(double start, Series inflow) {
    double[] stock = new double[values.length];
    for (int k = 0; k < stock.length; k++) {
      stock[k] = (k == 0 ? start : stock[k - 1]) * values[k] + inflow.values[k];
    }
    return new Series(
        computation,
        stock,
        given -> {
          double[] ofShare = slopes();
          double[] ofInflow = inflow.slopes();
          double later = 0;
          for (int k = stock.length - 1; k >= 0; k--) {
            later += given[k];
            ofInflow[k] += later;
            ofShare[k] += later == 0 ? 0 : later * (k == 0 ? start : stock[k - 1]);
            later = later == 0 ? 0 : later * values[k];
          }
        });
  }
}
