package org.qbanodes.bias.correction;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.Design;

/**
 * Lays the parameters of a chain out as one array of values, and numbers its scenarios. The layout
 * follows the corrections, so the order of the keys in a plan changes nothing.
 */
public final class ParameterSpace {
  /** The most scenarios that a chain may have. */
  public static final int MAX_SCENARIOS = 2_000_000;

  private final Chain chain;
  private final List<Variable> variables = new ArrayList<>();
  private final Map<String, Integer> positions = new HashMap<>();
  private final List<Axis> axes = new ArrayList<>();
  private final double[] centre;

  /** Variables that move together, by their positions, and the values of each. */
  public record Axis(List<Integer> positions, List<List<Double>> columns) {}

  public ParameterSpace(Chain chain) {
    this.chain = chain;
    for (int i = 0; i < chain.steps().size(); i++) {
      addStep(i + 1, chain.steps().get(i));
    }
    // One more value, always 0, stands for the optional parameters that were left out.
    centre = new double[variables.size() + 1];
    for (int i = 0; i < variables.size(); i++) {
      centre[i] = listed(variables.get(i).parameter()) == null ? variables.get(i).at(0) : 0;
    }
  }

  private void addStep(int number, Step step) {
    Axis table = new Axis(new ArrayList<>(), new ArrayList<>());
    for (Input input : step.inputs(chain.design())) {
      for (String key : input.keys()) {
        Parameter parameter = step.parameters().get(key);
        if (parameter == null) {
          continue;
        }
        requireRows(step.title(number), key, parameter);
        if (parameter instanceof Parameter.Values list) {
          axes.add(new Axis(List.of(variables.size()), List.of(list.values())));
        } else if (parameter instanceof Parameter.Scenarios column) {
          if (table.positions().isEmpty()) {
            axes.add(table);
          }
          table.positions().add(variables.size());
          table.columns().add(column.values());
        }
        addVariables(number, key, input.range(), parameter);
      }
    }
  }

  private static void requireRows(String title, String key, Parameter parameter) {
    if ((parameter instanceof Parameter.Scenarios column && column.values().isEmpty())
        || (parameter instanceof Parameter.Draws draws && draws.values().isEmpty())
        || (parameter instanceof Parameter.ByStratum each && each.strata().isEmpty())) {
      throw new InputException(title + ": the table for " + key + " has no rows. Add some.");
    }
    if (parameter instanceof Parameter.ByStratum each) {
      each.strata().values().forEach(own -> requireRows(title, key, own));
    }
  }

  private void addVariables(int step, String key, Range range, Parameter parameter) {
    String name = Variable.name(step, key);
    if (parameter instanceof Parameter.ByStratum each) {
      new TreeMap<>(each.strata())
          .forEach(
              (stratum, own) ->
                  add(new Variable(step, key, Variable.name(step, key, stratum), range, own)));
    } else {
      add(new Variable(step, key, name, range, parameter));
    }
  }

  private void add(Variable variable) {
    positions.put(variable.name(), variables.size());
    variables.add(variable);
  }

  public Chain chain() {
    return chain;
  }

  /** The variables, in the order of the array of values. */
  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  /** The position of the variable with this name. */
  public int position(String name) {
    return Objects.requireNonNull(positions.get(name), name);
  }

  /** The lists and tables that the scenarios combine. The last varies fastest. */
  public List<Axis> axes() {
    return axes.stream()
        .map(axis -> new Axis(List.copyOf(axis.positions()), List.copyOf(axis.columns())))
        .toList();
  }

  public int scenarios() {
    int count = 1;
    for (Axis axis : axes) {
      count *= axis.columns().get(0).size();
    }
    return count;
  }

  /**
   * A new array of the values in a scenario, with each distribution at its median. Scenarios count
   * from 0, and the last list varies fastest.
   */
  public double[] values(int scenario) {
    double[] values = centre.clone();
    int rest = scenario;
    for (int i = axes.size() - 1; i >= 0; i--) {
      Axis axis = axes.get(i);
      int size = axis.columns().get(0).size();
      for (int j = 0; j < axis.positions().size(); j++) {
        values[axis.positions().get(j)] = axis.columns().get(j).get(rest % size);
      }
      rest /= size;
    }
    return values;
  }

  /**
   * Where a step's arithmetic finds each of its values in an observed stratum; steps count from 0.
   */
  public int[] slots(int step, List<String> slotKeys, String stratum) {
    int[] slots = new int[slotKeys.size()];
    for (int slot = 0; slot < slots.length; slot++) {
      String name = Variable.name(step + 1, slotKeys.get(slot));
      Integer shared = positions.get(name);
      slots[slot] =
          shared != null
              ? shared
              : positions.getOrDefault(
                  Variable.name(step + 1, slotKeys.get(slot), stratum), variables.size());
    }
    return slots;
  }

  /**
   * The key that gives each of an arithmetic's values: the bare key where it serves both groups.
   */
  public static List<String> slotKeys(Step step, Design design) {
    List<String> keys = new ArrayList<>();
    for (Input input : step.inputs(design)) {
      for (String key : input.groupKeys()) {
        keys.add(step.parameters().containsKey(input.key()) ? input.key() : key);
      }
    }
    return keys;
  }

  /** The step's keys in the order of its correction. */
  static List<String> orderedKeys(Step step, Design design) {
    return slotKeys(step, design).stream()
        .distinct()
        .filter(step.parameters()::containsKey)
        .toList();
  }

  /** The values of a parameter that varies by scenario; null for any other. */
  static @Nullable List<Double> listed(@Nullable Parameter parameter) {
    if (parameter instanceof Parameter.Values list) {
      return list.values();
    }
    return parameter instanceof Parameter.Scenarios column ? column.values() : null;
  }

  static void checkScenarioCount(List<Step> steps) {
    BigInteger count = BigInteger.ONE;
    for (Step step : steps) {
      int rows = 1;
      for (Parameter parameter : step.parameters().values()) {
        if (parameter instanceof Parameter.Values list) {
          count = count.multiply(BigInteger.valueOf(list.values().size()));
        } else if (parameter instanceof Parameter.Scenarios column) {
          rows = Math.max(1, column.values().size());
        }
      }
      count = count.multiply(BigInteger.valueOf(rows));
    }
    if (count.compareTo(BigInteger.valueOf(MAX_SCENARIOS)) > 0) {
      throw new InputException(
          "The lists combine into "
              + count
              + " scenarios. The limit is "
              + MAX_SCENARIOS
              + ". Shorten them, or state distributions and simulate.");
    }
  }
}
