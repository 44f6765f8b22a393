package org.qbanodes.bias.arithmetic;

import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.common.number.Numbers;

/**
 * A condition that parameters must meet together.
 *
 * @param cause a few words for the account of discarded iterations
 * @param demand completes "x is 1 and y is 2, but"
 * @param slots the arithmetic's values that it is about
 */
public record Constraint(String cause, String demand, List<Integer> slots) {
  public Constraint(String cause, String demand, Integer... slots) {
    this(cause, demand, List.of(slots));
  }

  public String message(List<String> keys, double[] values) {
    return slots.stream()
            .filter(slot -> slots.size() <= 3 || values[slot] != 0)
            .map(slot -> keys.get(slot) + " is " + Numbers.rounded(values[slot], 10))
            .distinct()
            .collect(Collectors.joining(" and "))
        + ", but "
        + demand
        + ".";
  }
}
