package org.qbanodes.model.term;

import java.util.Arrays;

/**
 * The marked rows of a matrix's sparse columns, as lists: two bytes for each mark. They are cut
 * into blocks of rows, so that a product reads or writes each block's values from the processor's
 * cache, and takes as long for each row however many there are. It is immutable.
 */
final class MarkedRows {
  private static final int BLOCK = 2048;
  private static final int WORDS = BLOCK / Long.SIZE;

  private final int columns;

  /** For each block, the marked rows of one column after another, counted from its first row. */
  private final char[][] rows;

  /** For each block, where each column's list starts, and where the last ends. */
  private final int[][] starts;

  /**
   * @param bits of each column
   */
  MarkedRows(long[][] bits) {
    columns = bits.length;
    int words = columns == 0 ? 0 : bits[0].length;
    rows = new char[(words + WORDS - 1) / WORDS][];
    starts = new int[rows.length][columns + 1];
    for (int block = 0; block < rows.length; block++) {
      list(bits, block, Math.min(WORDS, words - block * WORDS));
    }
  }

  private void list(long[][] bits, int block, int words) {
    int count = 0;
    for (int column = 0; column < columns; column++) {
      for (int word = 0; word < words; word++) {
        count += Long.bitCount(bits[column][block * WORDS + word]);
      }
      starts[block][column + 1] = count;
    }
    char[] list = new char[count];
    int at = 0;
    for (long[] column : bits) {
      for (int word = 0; word < words; word++) {
        for (long left = column[block * WORDS + word]; left != 0; left &= left - 1) {
          list[at++] = (char) (word * Long.SIZE + Long.numberOfTrailingZeros(left));
        }
      }
    }
    rows[block] = list;
  }

  /** The number of marks. */
  long count() {
    return Arrays.stream(rows).mapToLong(list -> list.length).sum();
  }

  /** Adds each column's amount to the rows that it marks. */
  void add(double[] amounts, double[] byRow) {
    for (int block = 0; block < rows.length; block++) {
      int[] start = starts[block];
      for (int column = 0; column < columns; column++) {
        addAt(rows[block], start[column], start[column + 1], amounts[column], byRow, block * BLOCK);
      }
    }
  }

  /** For each column, the sum over the rows that it marks. */
  double[] sums(double[] byRow) {
    double[] sums = new double[columns];
    for (int block = 0; block < rows.length; block++) {
      int[] start = starts[block];
      for (int column = 0; column < columns; column++) {
        sums[column] += sumAt(rows[block], start[column], start[column + 1], byRow, block * BLOCK);
      }
    }
    return sums;
  }

  /** The lower triangle of Σw over the rows that two columns both mark. */
  double[][] together(double[] weights, Runnable heartbeat) {
    double[][] sums = new double[columns][];
    Arrays.setAll(sums, column -> new double[column + 1]);
    char[] marks = new char[Arrays.stream(rows).mapToInt(list -> list.length).max().orElse(0)];
    int[] first = new int[BLOCK + 1];
    for (int block = 0; block < rows.length; block++) {
      Arrays.fill(first, 0);
      for (char row : rows[block]) {
        first[row + 1]++;
      }
      for (int row = 0; row < BLOCK; row++) {
        first[row + 1] += first[row];
      }
      int[] next = first.clone();
      for (int column = 0; column < columns; column++) {
        pair(block, column, marks, first, next, weights, sums[column]);
      }
      if (block % 8 == 0) {
        heartbeat.run();
      }
    }
    return sums;
  }

  /**
   * Enters a column among the marks of its rows, and pairs it with those so far.
   *
   * @param marks the columns of one row after another; a row's are from its first to its next
   */
  private void pair(
      int block,
      int column,
      char[] marks,
      int[] first,
      int[] next,
      double[] weights,
      double[] sums) {
    char[] list = rows[block];
    for (int at = starts[block][column], end = starts[block][column + 1]; at < end; at++) {
      int row = list[at];
      marks[next[row]++] = (char) column;
      addAt(marks, first[row], next[row], weights[block * BLOCK + row], sums, 0);
    }
  }

  private static void addAt(
      char[] places, int from, int to, double amount, double[] sums, int base) {
    for (int at = from; at < to; at++) {
      sums[base + places[at]] += amount;
    }
  }

  /** Four running sums, since one would wait for each addition before the next. */
  private static double sumAt(char[] places, int from, int to, double[] values, int base) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int at = from;
    for (; at < to - 3; at += 4) {
      first += values[base + places[at]];
      second += values[base + places[at + 1]];
      third += values[base + places[at + 2]];
      fourth += values[base + places[at + 3]];
    }
    for (; at < to; at++) {
      first += values[base + places[at]];
    }
    return first + second + (third + fourth);
  }
}
