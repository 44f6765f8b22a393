package org.qbanodes.bias.arithmetic;

import java.math.RoundingMode;
import org.qbanodes.common.number.Numbers;

/**
 * A limit that the data set to one of an arithmetic's values.
 *
 * @param formula how it follows from the cells; may be empty
 */
public record Bound(int slot, boolean lower, double value, String formula) {
  public boolean isTighterThan(Bound other) {
    return lower ? value > other.value : value < other.value;
  }

  /** Rounded to the side on which it holds, and with enough digits to differ from 1. */
  public String demand() {
    double gap = Math.abs(1 - value);
    int digits = gap > 0 && gap < 0.01 ? Math.min(15, 2 - (int) Math.floor(Math.log10(gap))) : 4;
    double tidy = Double.parseDouble(Numbers.rounded(value, Math.max(10, digits)));
    return "must be "
        + (lower ? "at least " : "at most ")
        + Numbers.rounded(tidy, digits, lower ? RoundingMode.CEILING : RoundingMode.FLOOR)
        + (formula.isEmpty() ? "" : " (" + formula + ")");
  }
}
