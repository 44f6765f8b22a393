package org.qbanodes.regression.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.qbanodes.common.Column;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Notice;
import org.qbanodes.common.ResultTable;
import org.qbanodes.table.LeftOut;
import org.qbanodes.tabulation.TabulationNotice;

/**
 * Which rows are in use, why the others are not, and what the user should be told. A row that is
 * left out is counted once, under the first reason that applies.
 */
public final class Account {
  /** The columns of {@link #table(List)}. */
  public static final List<Column> COLUMNS = List.of(Column.text("reason"), Column.integer("rows"));

  private final int size;
  private final BitSet out = new BitSet();
  private final List<LeftOut> leftOut = new ArrayList<>();
  private final List<Notice> warnings = new ArrayList<>();

  public Account(Dataset data) {
    size = data.size();
    if (size == 0) {
      throw new InputException("The data have no rows.");
    }
  }

  /** The table "leftOut". */
  public static ResultTable table(List<LeftOut> leftOut) {
    return new ResultTable(
        "leftOut",
        COLUMNS,
        leftOut.stream()
            .map(line -> new ResultTable.Row().text(line.reason()).integer(line.rows()))
            .toList());
  }

  /** Leaves out the rows in use that meet the condition, and returns their number. */
  public int leaveOut(String reason, IntPredicate condition) {
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (!out.get(row) && condition.test(row)) {
        out.set(row);
        count++;
      }
    }
    if (count > 0) {
      leftOut.add(new LeftOut(reason, count));
    }
    return count;
  }

  public void leaveOutMissing(String column, IntPredicate missing) {
    leaveOut("missing " + column, missing);
  }

  /** Leaves out the rows where the values are NaN, and returns the values. */
  public double[] complete(String column, double[] values) {
    leaveOutMissing(column, row -> Double.isNaN(values[row]));
    return values;
  }

  /** The combinations of these columns; rows that lack one are left out. */
  public Factor complete(Dataset data, List<String> columns) {
    for (String column : columns) {
      Variable variable = data.variable(column);
      leaveOutMissing(column, row -> variable.kind(row) == Variable.Kind.MISSING);
    }
    return Factor.of(data, columns);
  }

  /** The rows in use, ascending; refuses if there are none. */
  public int[] rows() {
    int[] rows = new int[size - out.cardinality()];
    if (rows.length == 0) {
      throw new InputException("No row can be used: " + reasons() + ".");
    }
    int row = -1;
    for (int i = 0; i < rows.length; i++) {
      row = out.nextClearBit(row + 1);
      rows[i] = row;
    }
    return rows;
  }

  /** A refusal that also says which rows were left out, since that may be its cause. */
  public InputException refusal(String message) {
    return new InputException(leftOut.isEmpty() ? message : message + " " + summary());
  }

  public void warn(Notice warning) {
    warnings.add(warning);
  }

  public List<LeftOut> leftOut() {
    return List.copyOf(leftOut);
  }

  /** The warnings, led by one on the rows left out, if there are any. */
  public List<Notice> warnings() {
    List<Notice> all = new ArrayList<>(warnings);
    if (!leftOut.isEmpty()) {
      all.add(
          0,
          TabulationNotice.ROWS_LEFT_OUT.of(
              summary(), "Check that they were meant to be left out, or mend them in the input."));
    }
    return List.copyOf(all);
  }

  private String summary() {
    return "Left out " + out.cardinality() + " of " + size + " rows: " + reasons() + ".";
  }

  private String reasons() {
    return leftOut.stream()
        .map(line -> line.reason() + " (" + line.rows() + ")")
        .collect(Collectors.joining(", "));
  }
}
