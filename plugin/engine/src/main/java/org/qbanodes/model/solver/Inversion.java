package org.qbanodes.model.solver;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.qbanodes.model.algebra.Cholesky;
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
    double[][] scaled = new double[size][size];
    double[] factors = new double[size];
    double[] diagonal = new double[size];
    for (int a = 0; a < size; a++) {
      factors[a] = 1 / Math.sqrt(magnitude[a]);
      for (int b = 0; b <= a; b++) {
        scaled[b][a] = lower[a][b] * factors[a] * factors[b];
        if (!Double.isFinite(scaled[b][a])) {
          return new Singular(a, List.of());
        }
      }
      diagonal[a] = scaled[a][a];
    }
    Cholesky factor = new Cholesky(scaled, SMALLEST_PIVOT);
    if (factor.rank() < size) {
      return new Singular(factor.rank(), partners(factor.slopes(), diagonal));
    }
    double[][] inverse = factor.inverse();
    for (int a = 0; a < size; a++) {
      for (int b = 0; b < size; b++) {
        inverse[a][b] *= factors[a] * factors[b];
      }
    }
    return new Inverse(new Array2DRowRealMatrix(inverse, false));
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

  /** The terms that matter when one is regressed on those before it, with these slopes. */
  private static List<Integer> partners(double[] slopes, double[] variances) {
    double own = variances[slopes.length];
    return IntStream.range(0, own > SMALLEST_PIVOT ? slopes.length : 0)
        .filter(other -> slopes[other] * slopes[other] * variances[other] > 1e-7 * own)
        .boxed()
        .toList();
  }
}
