package org.qbanodes.regression;

/** Sums of products over long columns. */
public final class Products {
  /** Rows at a time, so that a block of every column stays in the processor's cache. */
  private static final int BLOCK = 1024;

  private Products() {}

  /** The symmetric matrix Σ w·x·x′ over the rows of these columns. */
  public static double[][] cross(double[][] columns, double[] weights, Runnable heartbeat) {
    int terms = columns.length;
    double[][] sums = new double[terms][terms];
    double[] weighted = new double[BLOCK];
    for (int from = 0; from < weights.length; from += BLOCK) {
      int length = Math.min(BLOCK, weights.length - from);
      for (int a = 0; a < terms; a++) {
        double[] column = columns[a];
        for (int i = 0; i < length; i++) {
          weighted[i] = weights[from + i] * column[from + i];
        }
        for (int b = 0; b <= a; b++) {
          sums[a][b] += dot(weighted, columns[b], from, length);
          sums[b][a] = sums[a][b];
        }
      }
      if (from % (64 * BLOCK) == 0) {
        heartbeat.run();
      }
    }
    return sums;
  }

  /** The product of a matrix, given by its rows, and a vector. */
  public static double[] times(double[][] rows, double[] vector) {
    double[] product = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      product[row] = dot(rows[row], vector);
    }
    return product;
  }

  public static double dot(double[] left, double[] right) {
    return dot(left, right, 0, left.length);
  }

  /** Four running sums, since one would wait for each addition before the next. */
  private static double dot(double[] left, double[] right, int rightFrom, int length) {
    double first = 0;
    double second = 0;
    double third = 0;
    double fourth = 0;
    int i = 0;
    for (; i < length - 3; i += 4) {
      first += left[i] * right[rightFrom + i];
      second += left[i + 1] * right[rightFrom + i + 1];
      third += left[i + 2] * right[rightFrom + i + 2];
      fourth += left[i + 3] * right[rightFrom + i + 3];
    }
    for (; i < length; i++) {
      first += left[i] * right[rightFrom + i];
    }
    return first + second + (third + fourth);
  }
}
