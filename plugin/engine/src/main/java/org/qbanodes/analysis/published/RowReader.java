package org.qbanodes.analysis.published;

import org.qbanodes.common.result.Progress;

/**
 * Reads a table of finished results, from a file or from KNIME alike.
 *
 * @param <T> what it makes of the rows
 */
public interface RowReader<T> {
  /** The current row. A column is a position in the table's header. */
  interface Cells {
    /** Empty if the cell is missing. */
    String text(int column);

    /** NaN if the cell is missing. What is no number is refused. */
    double number(int column);

    /** Where the row is, such as "Line 17". */
    String place();
  }

  void add(Cells row);

  /** Called once, after the last row. */
  T finish(Progress progress);
}
