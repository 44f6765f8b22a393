package org.qbanodes.tabulation;

import org.jspecify.annotations.Nullable;

/**
 * The row that is being counted. One object may serve for every row. A column is an index into
 * {@link Tabulation#positions()}.
 */
public interface InputRow {
  /**
   * An exposure, outcome, stratum or other level; null if it is missing. Any immutable object will
   * do that has {@code equals} and whose {@code toString} gives its content: a String, a Boolean, a
   * Number, or a table's own cell.
   */
  @Nullable Object level(int column);

  /** Whether a count, time or weight is missing. */
  boolean isMissing(int column);

  /** A count, time or weight that is not missing; of several rows, their sum. */
  double amount(int column);

  /** Where the row is, such as "Row 17". Asked only for a refusal. */
  String place();

  /** How many rows this one is the sum of, where a database has grouped them. */
  default long rows() {
    return 1;
  }

  /** Whether an amount is fractional in any of those rows, which a whole sum would hide. */
  default boolean hasFractions(int column) {
    return false;
  }

  /** The sum over those rows of one of {@link Tabulation#products()}. Not asked of a single row. */
  default double summedProduct(int product) {
    throw new UnsupportedOperationException("Grouped rows must give the sums of their products");
  }
}
