package org.qbanodes.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.qbanodes.parameter.Distribution;
import org.qbanodes.parameter.NamedParameter;
import org.qbanodes.parameter.NamedParameters;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.regression.data.NoEstimateException;
import org.qbanodes.result.Progress;

/** A model's fit in each iteration of a {@link FitSimulation}. */
final class DrawnFits {
  private final NamedParameters parameters;
  private final FitSimulation.Fitter fitter;
  private final double[][] values;

  /** Empty where the values are impossible. */
  private final double[][] outputs;

  DrawnFits(
      NamedParameters parameters,
      int scenario,
      FitSimulation.Fitter fitter,
      FitSimulation.Request request,
      Randomness random,
      Progress progress) {
    this.parameters = parameters;
    this.fitter = fitter;
    values = draw(parameters, scenario, request.iterations(), random);
    outputs = new double[values.length][];
    CostlyTasks.run(
        values.length, request.threads(), progress, (i, own) -> outputs[i] = exact(values[i], own));
  }

  private static double[][] draw(
      NamedParameters parameters, int scenario, int iterations, Randomness random) {
    double[] centre = parameters.values(scenario);
    double[][] values = new double[iterations][];
    Arrays.setAll(values, i -> centre.clone());
    int[] rows = {};
    for (int position = 0; position < centre.length; position++) {
      NamedParameter parameter = parameters.all().get(position);
      if (parameter.stated() instanceof Distribution distribution) {
        QuantileTable table = QuantileTable.of(distribution, parameter.range());
        for (double[] drawn : values) {
          drawn[position] = table.at(random.normal());
        }
      } else if (parameter.stated() instanceof Parameter.Draws own) {
        if (rows.length == 0) {
          rows =
              IntStream.range(0, iterations).map(i -> random.index(own.values().size())).toArray();
        }
        for (int i = 0; i < iterations; i++) {
          values[i][position] = own.values().get(rows[i]);
        }
      }
    }
    return values;
  }

  private double[] exact(double[] at, Progress progress) {
    try {
      return fitter.at(at, progress);
    } catch (NoEstimateException impossible) {
      return new double[0];
    }
  }

  /** NaN if the iteration was discarded. */
  double output(int iteration, int index) {
    return outputs[iteration].length == 0 ? Double.NaN : outputs[iteration][index];
  }

  int discarded() {
    return (int) Arrays.stream(outputs).filter(each -> each.length == 0).count();
  }

  int exactFits() {
    return values.length;
  }

  String firstDiscard() {
    for (int i = 0; i < outputs.length; i++) {
      if (outputs[i].length == 0) {
        try {
          fitter.at(values[i], Progress.NONE);
        } catch (NoEstimateException impossible) {
          return "With " + parameters.describe(values[i]) + ": " + impossible.getMessage();
        }
      }
    }
    return "";
  }
}
