package org.qbanodes.bias.parameter;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.number.Numbers;

/**
 * The bias parameters of one fitted model, and their scenarios. Lists combine, the last varying
 * fastest. The columns of a table vary together, in the place of the first.
 */
public record NamedParameters(List<NamedParameter> all) {
  /** Each scenario costs a fit. */
  public static final int MAX_SCENARIOS = 10_000;

  public NamedParameters {
    all = List.copyOf(all);
    for (Class<?> kind : List.of(Parameter.Scenarios.class, Parameter.Draws.class)) {
      Stream<Parameter> columns = all.stream().map(NamedParameter::stated).filter(kind::isInstance);
      if (columns.map(column -> column.values().size()).distinct().count() > 1) {
        throw new InputException("The columns of the parameter table must be equally long.");
      }
    }
    double scenarios = Arrays.stream(lengths(all)).asDoubleStream().reduce(1, (a, b) -> a * b);
    if (scenarios > MAX_SCENARIOS) {
      throw new InputException(
          "The lists combine into %s scenarios, each with a fit of its own. The limit is %s: shorten them."
              .formatted(Numbers.exact(scenarios), MAX_SCENARIOS));
    }
  }

  public static NamedParameters of(NamedParameter... all) {
    return new NamedParameters(List.of(all));
  }

  /** How many values each parameter multiplies the scenarios by. */
  private static int[] lengths(List<NamedParameter> all) {
    return IntStream.range(0, all.size())
        .map(
            i ->
                all.get(i).isListed() && leader(all, i) == i
                    ? all.get(i).stated().values().size()
                    : 1)
        .toArray();
  }

  /** The first column of the table of scenarios, if this is one of them; or else itself. */
  private static int leader(List<NamedParameter> all, int index) {
    IntPredicate isColumn = i -> all.get(i).stated() instanceof Parameter.Scenarios;
    return isColumn.test(index)
        ? IntStream.range(0, index).filter(isColumn).min().orElse(index)
        : index;
  }

  /** Refuses a table's column without values, as it is until the table has been read. */
  public void requireValues() {
    for (NamedParameter each : all) {
      boolean column = each.isListed() || each.stated() instanceof Parameter.Draws;
      if (column && each.stated().values().isEmpty()) {
        throw new InputException(
            "The parameter table has no rows, so the %s has no value. Check its source, and any filter."
                .formatted(each.label()));
      }
    }
  }

  public int size() {
    return all.size();
  }

  public int scenarios() {
    return Arrays.stream(lengths(all)).reduce(1, (a, b) -> a * b);
  }

  /** Whether a simulation has anything to draw. */
  public boolean isRandom() {
    return all.stream().anyMatch(each -> each.stated().isRandom());
  }

  /** The values in a scenario, counted from 0, with what is drawn at its median. */
  public double[] values(int scenario) {
    int[] lengths = lengths(all);
    int[] positions = new int[lengths.length];
    for (int i = lengths.length - 1, rest = scenario; i >= 0; rest /= lengths[i--]) {
      positions[i] = rest % lengths[i];
    }
    return IntStream.range(0, lengths.length)
        .mapToDouble(i -> value(all.get(i), positions[leader(all, i)]))
        .toArray();
  }

  private static double value(NamedParameter parameter, int position) {
    Parameter stated = parameter.stated();
    if (stated instanceof Distribution distribution) {
      return distribution.byNormalScore(parameter.range()).applyAsDouble(0);
    } else if (stated instanceof Parameter.Draws) {
      List<Double> sorted = stated.values().stream().sorted().toList();
      return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }
    return stated instanceof Parameter.Fixed fixed ? fixed.value() : stated.values().get(position);
  }

  /** Such as "sensitivity 0.8, specificity 0.95". */
  public String describe(double[] values) {
    return IntStream.range(0, values.length)
        .mapToObj(i -> all.get(i).label() + " " + Numbers.rounded(values[i], 4))
        .collect(Collectors.joining(", "));
  }
}
