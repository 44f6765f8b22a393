package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.model.ChainRun;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.NamedParameter;
import org.qbanodes.bias.parameter.NamedParameters;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.model.equation.Root;
import org.qbanodes.simulation.emulator.Emulator;
import org.qbanodes.simulation.emulator.Response;
import org.qbanodes.simulation.parallel.CostlyTasks;
import org.qbanodes.simulation.parallel.SharedProgress;
import org.qbanodes.simulation.random.QuantileTable;
import org.qbanodes.simulation.random.Randomness;

/** A model's fit in each iteration of a {@link FitSimulation}, by way of an {@link Emulator}. */
final class DrawnFits implements Response {
  /** The emulator is laid out on so many of the draws. */
  private static final int SURVEYED = 20_000;

  private static final int BLOCK = 50;

  /** Faults: there is no fit; there is one with a missing number, which cannot be emulated. */
  private static final int IMPOSSIBLE = 0;

  private static final int INCOMPLETE = 1;

  private final int quantities;
  private final Progress heartbeat;
  private final AtomicInteger exactFits = new AtomicInteger();

  /** The parameters that vary, and the standard deviation of each one's draws. */
  private final int[] varying;

  private final double[] deviations;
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
    quantities = request.quantities();
    deviations =
        IntStream.range(0, parameters.size())
            .mapToDouble(at -> Math.sqrt(StatUtils.variance(column(at))))
            .toArray();
    varying =
        IntStream.range(0, parameters.size())
            .filter(at -> Arrays.stream(column(at)).anyMatch(value -> value != values[0][at]))
            .toArray();
    outputs = new double[values.length][];
    Progress shared = new SharedProgress(progress);
    heartbeat = shared.part(0, 0);
    List<double[]> surveyed =
        new ArrayList<>(Arrays.asList(values).subList(0, Math.min(SURVEYED, values.length)));
    surveyed.add(0, parameters.values(scenario));
    int threads = CostlyTasks.threads(request.threads());
    Emulator emulator =
        new Emulator(
            this, parameters.size(), surveyed, values.length, threads, shared.part(0, 0.9));
    CostlyTasks.run(
        (values.length + BLOCK - 1) / BLOCK,
        threads,
        shared.part(0.9, 1),
        (block, own) -> {
          Emulator.Reader reader = emulator.newReader();
          for (int i = block * BLOCK; i < Math.min(values.length, (block + 1) * BLOCK); i++) {
            outputs[i] = numbers(reader.at(values[i]), values[i]);
          }
        });
    exactFits.addAndGet((int) emulator.exactFits().count());
  }

  private double[] column(int position) {
    return Arrays.stream(values).mapToDouble(drawn -> drawn[position]).toArray();
  }

  private double[] numbers(Answer answer, double[] at) {
    if (answer.fault() == INCOMPLETE) {
      exactFits.incrementAndGet();
      return exact(at);
    }
    return DoubleStream.concat(Arrays.stream(answer.estimates()), Arrays.stream(answer.errors()))
        .toArray();
  }

  @Override
  public int measures() {
    return quantities;
  }

  @Override
  public int parameters() {
    return varying.length;
  }

  @Override
  public int coordinates() {
    return varying.length;
  }

  @Override
  public Locator newLocator() {
    return (at, place, guesses) -> {
      Arrays.setAll(place, i -> at[varying[i]] / deviations[varying[i]]);
      try {
        fitter.check(at);
        return ChainRun.POSSIBLE;
      } catch (NoEstimateException impossible) {
        return IMPOSSIBLE;
      }
    };
  }

  @Override
  public Answer fit(double[] at, @Nullable Root start) {
    double[] numbers = exact(at);
    if (numbers.length == 0) {
      return Answer.failing(IMPOSSIBLE);
    }
    double[] errors = Arrays.copyOfRange(numbers, quantities, numbers.length);
    return Arrays.stream(numbers).allMatch(Double::isFinite)
            && Arrays.stream(errors).allMatch(se -> se > 0)
        ? new Answer(ChainRun.POSSIBLE, Arrays.copyOf(numbers, quantities), errors, null)
        : Answer.failing(INCOMPLETE);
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

  private double[] exact(double[] at) {
    try {
      return fitter.at(at.clone(), heartbeat);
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
    return exactFits.get();
  }

  String firstDiscard() {
    for (int i = 0; i < outputs.length; i++) {
      if (outputs[i].length == 0) {
        try {
          fitter.at(values[i], heartbeat);
        } catch (NoEstimateException impossible) {
          return "With " + parameters.describe(values[i]) + ": " + impossible.getMessage();
        }
      }
    }
    return "";
  }
}
