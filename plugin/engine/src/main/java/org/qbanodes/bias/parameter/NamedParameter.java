package org.qbanodes.bias.parameter;

import org.qbanodes.common.input.Checks;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.number.Numbers;

/**
 * A bias parameter of an analysis that has no chain of corrections, checked against its range.
 *
 * @param name its column in the output, such as "sensitivity"
 * @param label its name within a sentence, such as "SD of the error in score"
 */
public record NamedParameter(String name, String label, Range range, Parameter stated) {
  public NamedParameter {
    if (stated instanceof Distribution distribution) {
      distribution.checkWithin("The " + label, range);
    } else if (stated instanceof Parameter.Fixed fixed) {
      check("The " + label, fixed.value(), range);
    } else if (stated instanceof Parameter.Values
        || stated instanceof Parameter.Scenarios
        || stated instanceof Parameter.Draws) {
      if (stated instanceof Parameter.Values && stated.values().isEmpty()) {
        throw new InputException("The list for the " + label + " is empty. Give it a value.");
      }
      stated.values().forEach(value -> check("A value of the " + label, value, range));
    } else {
      throw new InputException(
          "In this analysis the %s is the same for everyone. Give a number, a list or a distribution."
              .formatted(label));
    }
  }

  /** One whose name serves in a sentence too. */
  public NamedParameter(String name, Range range, Parameter stated) {
    this(name, name, range, stated);
  }

  private static void check(String subject, double value, Range range) {
    boolean percent = range.max() == 1 && value > 2 && value <= 100;
    Checks.require(
        range.contains(value),
        subject,
        value,
        range.description() + (percent ? ", such as " + Numbers.rounded(value / 100, 12) : ""));
  }

  /** Whether it has a value for each scenario. */
  public boolean isListed() {
    return stated instanceof Parameter.Values || stated instanceof Parameter.Scenarios;
  }
}
