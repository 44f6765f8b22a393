package org.qbanodes.model.algebra;

import java.util.Arrays;
import org.qbanodes.common.result.Heartbeat;

/**
 * The factor U of a symmetric matrix U′U, as far as that is positive definite. Commons Math has one
 * too, but it cannot be cancelled, and at hundreds of terms it takes longer than all the rest of a
 * fit. Here each step adds multiples of rows to a row, which Java does several values at once.
 */
public final class Cholesky {
  private static final int ROWS_PER_BEAT = 64;

  private final double[][] upper;
  private int rank;

  /**
   * @param upper the upper triangle of the matrix, with 0 below it; it becomes the factor
   * @param smallestPivot the factor ends before the first row whose pivot is no greater
   */
  public Cholesky(double[][] upper, double smallestPivot) {
    this.upper = upper;
    int size = upper.length;
    double[] factors = new double[size];
    for (; rank < size; rank++) {
      double[] row = upper[rank];
      for (int k = 0; k < rank; k++) {
        factors[k] = -upper[k][rank];
      }
      Products.addRows(upper, factors, 0, rank, row, rank, size);
      if (!(row[rank] > smallestPivot)) {
        return;
      }
      divide(row, rank, size, Math.sqrt(row[rank]));
      beat(rank);
    }
  }

  /** How many of the first rows and columns make a positive definite matrix. */
  public int rank() {
    return rank;
  }

  /**
   * Of a matrix without full rank: the slopes of the column at the {@link #rank} on those before.
   */
  public double[] slopes() {
    double[] slopes = new double[rank];
    for (int a = rank - 1; a >= 0; a--) {
      double left = upper[a][rank];
      for (int b = a + 1; b < rank; b++) {
        left -= upper[a][b] * slopes[b];
      }
      slopes[a] = left / upper[a][a];
    }
    return slopes;
  }

  /** The inverse of a matrix of full rank: W′W, where W is the inverse of U′. */
  public double[][] inverse() {
    double[][] lower = new double[rank][rank];
    double[] factors = new double[rank];
    for (int a = 0; a < rank; a++) {
      for (int k = 0; k < a; k++) {
        factors[k] = -upper[k][a];
      }
      for (int k = 0; k < a; k += 4) {
        int end = Math.min(a, k + 4);
        Products.addRows(lower, factors, k, end, lower[a], 0, end);
      }
      lower[a][a] = 1;
      divide(lower[a], 0, a + 1, upper[a][a]);
      beat(a);
    }
    // Row a of W′W needs only the rows of W from a on, so it can take the place of row a.
    double[] sums = new double[rank];
    for (int a = 0; a < rank; a++) {
      for (int k = a; k < rank; k++) {
        factors[k] = lower[k][a];
      }
      Arrays.fill(sums, 0);
      Products.addRows(lower, factors, a, rank, sums, 0, a + 1);
      for (int b = 0; b <= a; b++) {
        lower[a][b] = sums[b];
        lower[b][a] = sums[b];
      }
      beat(a);
    }
    return lower;
  }

  private static void divide(double[] row, int from, int to, double divisor) {
    for (int i = from; i < to; i++) {
      row[i] /= divisor;
    }
  }

  private static void beat(int row) {
    if ((row + 1) % ROWS_PER_BEAT == 0) {
      Heartbeat.beat();
    }
  }
}
