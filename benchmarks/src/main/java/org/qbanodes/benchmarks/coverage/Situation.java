package org.qbanodes.benchmarks.coverage;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;

/**
 * One row of the study.
 *
 * @param plan the part of a plan that states the biases
 * @param expected the expected observed cells, from the true parameters
 * @param weights empty if people count once. Else one for each cell of several consecutive groups
 *     in {@code expected}, which are added up into one weighted stratum.
 */
record Situation(
    String name,
    Design design,
    Measure measure,
    double truth,
    String plan,
    Function<Truth, double[]> expected,
    List<Double> weights) {

  /** The true parameters, by their keys. */
  record Truth(ToDoubleFunction<String> values) {
    double of(String key) {
      return values.applyAsDouble(key);
    }
  }

  /** With the design's usual ratio, and these steps. */
  static Situation of(
      String name, Design design, String steps, Function<Truth, double[]> expected) {
    return new Situation(
        name,
        design,
        design.measures().get(0),
        Situations.EFFECT,
        "corrections: [" + steps + "]",
        expected,
        List.of());
  }

  Situation measuring(Measure other, double value) {
    return new Situation(name, design, other, value, plan, expected, weights);
  }

  Situation pooledBy(String pooling) {
    return new Situation(
        name + " (`" + pooling + "`)",
        design,
        measure,
        truth,
        "pooling: " + pooling + "\n" + plan,
        expected,
        weights);
  }

  Situation weightedBy(List<Double> each) {
    return new Situation(name, design, measure, truth, plan, expected, each);
  }
}
