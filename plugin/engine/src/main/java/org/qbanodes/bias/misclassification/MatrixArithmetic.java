package org.qbanodes.bias.misclassification;

import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;

/**
 * Dependent errors of exposure and outcome: observed = M · true for the four cells. The values are
 * M's twelve off-diagonal entries, column by column; the diagonal makes each column sum to 1. M is
 * inverted here, by Gauss–Jordan elimination with pivoting, as a library would allocate in every
 * iteration.
 */
final class MatrixArithmetic extends CellArithmetic {
  private static final int SINGULAR = 4;
  private static final List<Constraint> CONSTRAINTS =
      List.of(
          column(0),
          column(1),
          column(2),
          column(3),
          new Constraint(
              "singular matrix",
              "these make the matrix singular: different true tables would look the same",
              IntStream.range(0, 12).boxed().toList()));

  /** M beside the identity, and after elimination the identity beside M's inverse. */
  private final double[][] rows = new double[4][8];

  private double controlSampling = 1;
  private boolean faultless;

  private static Constraint column(int truth) {
    return new Constraint(
        "error probabilities of one cell above 1",
        "the errors of one true cell cannot add up to more than 1",
        3 * truth,
        3 * truth + 1,
        3 * truth + 2);
  }

  @Override
  public List<Constraint> constraints() {
    return CONSTRAINTS;
  }

  @Override
  public int prepare(double[] values) {
    controlSampling = values.length > 12 ? values[12] : 1;
    faultless = true;
    int slot = 0;
    for (int truth = 0; truth < 4; truth++) {
      double errors = 0;
      for (int observed = 0; observed < 4; observed++) {
        rows[observed][4 + truth] = observed == truth ? 1 : 0;
        if (observed != truth) {
          rows[observed][truth] = values[slot];
          errors += values[slot++];
        }
      }
      faultless &= errors == 0;
      rows[truth][truth] = minus(1, errors);
      if (rows[truth][truth] < 0) {
        return truth;
      }
    }
    return invert() ? OK : SINGULAR;
  }

  @Override
  public boolean changesNothing() {
    return faultless;
  }

  private boolean invert() {
    for (int column = 0; column < 4; column++) {
      int best = column;
      for (int row = column + 1; row < 4; row++) {
        if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) {
          best = row;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      double size = pivot[column];
      if (Math.abs(size) < 1e-10) {
        return false;
      }
      for (int k = 0; k < 8; k++) {
        pivot[k] /= size;
      }
      for (double[] row : rows) {
        double factor = row == pivot ? 0 : row[column];
        for (int k = 0; k < 8; k++) {
          row[k] -= factor * pivot[k];
        }
      }
    }
    return true;
  }

  @Override
  public int apply(double[] in, int at, int partner, double[] out) {
    for (int truth = 0; truth < 4; truth++) {
      double added = 0;
      double taken = 0;
      for (int observed = 0; observed < 4; observed++) {
        double term =
            rows[truth][4 + observed] * in[at + observed] / (observed < 2 ? 1 : controlSampling);
        added += Math.max(term, 0);
        taken -= Math.min(term, 0);
      }
      out[at + truth] = minus(added, taken);
    }
    return OK;
  }
}
