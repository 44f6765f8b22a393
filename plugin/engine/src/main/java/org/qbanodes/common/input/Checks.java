package org.qbanodes.common.input;

import org.qbanodes.common.number.Numbers;

/** Argument checks. Each rejects NaN, and names the setting and its value. */
public final class Checks {
  private Checks() {}

  public static double finite(String name, double value) {
    return require(Double.isFinite(value), name, value, "a finite number");
  }

  public static double nonNegative(String name, double value) {
    return require(value >= 0 && Double.isFinite(value), name, value, "a number, 0 or more");
  }

  public static double positive(String name, double value) {
    return require(value > 0 && Double.isFinite(value), name, value, "a number above 0");
  }

  /** A confidence level, strictly between 0 and 1. */
  public static double level(String name, double value) {
    return require(value > 0 && value < 1, name, value, "between 0 and 1, such as 0.95");
  }

  /** Returns the value, or refuses it with "name is value, but must be expected". */
  public static double require(boolean holds, String name, double value, String expected) {
    if (!holds) {
      throw new InputException(
          name + " is " + Numbers.exact(value) + ", but must be " + expected + ".");
    }
    return value;
  }
}
