package org.qbanodes.benchmarks.coverage;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/**
 * One row of the study.
 *
 * @param plan the part of a plan that states the biases
 * @param expected the expected observed cells, from the true parameters by their keys
 */
record Situation(
    String name,
    Design design,
    Measure measure,
    double truth,
    String plan,
    Function<ToDoubleFunction<String>, double[]> expected) {}
