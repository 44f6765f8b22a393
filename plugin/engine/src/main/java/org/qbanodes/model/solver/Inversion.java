package org.qbanodes.model.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.apache.commons.math3.linear.RealMatrix;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.term.Covariates;

/** The inverse of an information or variance matrix, or the reason why it has none. */
public sealed interface Inversion permits Inverse, Inversion.Singular {
  /** A pivot below this share of its term's magnitude cannot be told from rounding error. */
  double SMALLEST_PIVOT = 1e-10;

  /**
   * @param term the first that adds nothing to those before it
   * @param partners the earlier terms that it is a combination of; none if it does not vary
   */
  record Singular(int term, List<Integer> partners) implements Inversion {}

  /** Inverts a symmetric matrix, of which only the lower triangle is read. */
  static Inversion of(double[][] lower, double[] magnitude) {
    int size = magnitude.length;
    RealMatrix scaled = MatrixUtils.createRealMatrix(size, size);
    double[] factors = new double[size];
    for (int a = 0; a < size; a++) {
      factors[a] = 1 / Math.sqrt(magnitude[a]);
      for (int b = 0; b <= a; b++) {
        double entry = lower[a][b] * factors[a] * factors[b];
        if (!Double.isFinite(entry)) {
          return new Singular(a, List.of());
        }
        scaled.setEntry(a, b, entry);
        scaled.setEntry(b, a, entry);
      }
    }
    try {
      RealMatrix scaling = MatrixUtils.createRealDiagonalMatrix(factors);
      return new Inverse(scaling.multiply(invert(scaled)).multiply(scaling));
    } catch (NonPositiveDefiniteMatrixException e) {
      return new Singular(e.getRow(), partners(scaled, e.getRow()));
    }
  }

  /** The χ² statistic v′V⁻¹v; NaN if V is singular. */
  static double quadraticForm(double[] vector, RealMatrix variance, double[] magnitude) {
    return of(variance.getData(), magnitude) instanceof Inverse inverse
        ? Products.dot(vector, inverse.matrix().operate(vector))
        : Double.NaN;
  }

  /** The same, for the entries at these positions of a vector and its variance. */
  static double quadraticForm(double[] vector, RealMatrix variance, int[] own) {
    return quadraticForm(
        Covariates.pick(vector, own),
        variance.getSubMatrix(own, own),
        Arrays.stream(own).mapToDouble(i -> variance.getEntry(i, i)).toArray());
  }

  private static RealMatrix invert(RealMatrix matrix) {
    return new CholeskyDecomposition(matrix, 0, SMALLEST_PIVOT).getSolver().getInverse();
  }

  /** The terms that matter when this one is regressed on those before it. */
  private static List<Integer> partners(RealMatrix matrix, int term) {
    List<Integer> partners = new ArrayList<>();
    double variance = matrix.getEntry(term, term);
    if (variance > SMALLEST_PIVOT) {
      double[] slopes =
          invert(matrix.getSubMatrix(0, term - 1, 0, term - 1))
              .operate(matrix.getColumnVector(term).getSubVector(0, term).toArray());
      for (int other = 0; other < term; other++) {
        if (slopes[other] * slopes[other] * matrix.getEntry(other, other) > 1e-7 * variance) {
          partners.add(other);
        }
      }
    }
    return partners;
  }
}
