package org.qbanodes.presentation.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;

/**
 * A list or a table of scenarios, as one direction in which a chart runs through the scenarios.
 *
 * @param values those of its parameter; the row numbers, if a table varies several together
 * @param order the positions in {@code values}, from the least value to the greatest
 * @param stride how far apart two scenarios are that differ by one position of this sweep
 */
public record Sweep(
    String title, boolean isOneParameter, double[] values, int[] order, int stride) {
  /** The sweeps that have more than one value, in the order of the chain. */
  public static List<Sweep> of(ParameterSpace space) {
    ParameterNames names = ParameterNames.of(space.chain());
    List<Sweep> sweeps = new ArrayList<>();
    int stride = space.scenarios();
    for (ParameterSpace.Axis axis : space.axes()) {
      List<Double> first = axis.columns().get(0);
      Variable variable = space.variables().get(axis.positions().get(0));
      boolean single = axis.columns().size() == 1;
      double[] values =
          IntStream.range(0, first.size())
              .mapToDouble(i -> single ? first.get(i) : i + 1)
              .toArray();
      int[] order =
          IntStream.range(0, values.length)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> values[i]))
              .mapToInt(Integer::intValue)
              .toArray();
      stride /= values.length;
      if (values.length > 1) {
        String title =
            single
                ? names.apply(variable.name())
                : "Row of the scenario table of step " + variable.step();
        sweeps.add(new Sweep(title, single, values, order, stride));
      }
    }
    return sweeps;
  }

  public int size() {
    return values.length;
  }

  /** At most so many positions: every nth from the least value on, and the greatest. */
  public int[] thinned(int most) {
    int step = Math.max(1, (int) Math.ceil((size() - 1.0) / (most - 1)));
    return IntStream.iterate(0, i -> i < size() - 1 + step, i -> i + step)
        .map(i -> order[Math.min(i, size() - 1)])
        .toArray();
  }

  /** The position of the middle value. */
  public int middle() {
    return order[(size() - 1) / 2];
  }

  /** The position that a scenario has in this sweep. */
  public int positionOf(int scenario) {
    return scenario / stride % size();
  }

  public String label(int position) {
    return CommonText.parameter(values[position]);
  }

  /** Such as "sensitivity = 0.9". */
  public String at(int position) {
    return CommonText.inSentence(title) + " = " + label(position);
  }

  /** A sentence on what {@link #thinned} leaves out, after a space; empty if nothing. */
  public String leftOut(int most) {
    return size() <= most
        ? ""
        : " Of the %s values of %s, %s are drawn, evenly spread."
            .formatted(Digits.count(size()), CommonText.inSentence(title), thinned(most).length);
  }
}
