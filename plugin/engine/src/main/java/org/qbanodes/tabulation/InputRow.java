package org.qbanodes.tabulation;

import org.jspecify.annotations.Nullable;

/**
 * The row that is being counted. One object may serve for every row. A column is a position in
 * {@link TabulationSettings#columns()}.
 */
public interface InputRow {
  /**
   * An exposure, outcome or stratum; null if it is missing. Any immutable object will do that has
   * {@code equals} and whose {@code toString} gives its content: a String, a Boolean, a Number, or
   * a table's own cell.
   */
  @Nullable Object level(int column);

  /** Whether a count or time is missing. */
  boolean isMissing(int column);

  /** A count or time that is not missing. */
  double amount(int column);

  /** Where the row is, such as "Row 17". Asked only for a refusal. */
  String place();

  /** How many rows this one is the sum of, where a database has grouped them. */
  default long rows() {
    return 1;
  }
}
