package org.qbanodes.model.imputation;

import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;

/**
 * The normal posterior of a regression's coefficients, by its precision X′WX + P. The weak prior
 * precision P gives every coefficient a value, under collinearity and separation too.
 */
final class Posterior {
  private final CholeskyDecomposition precision;

  /**
   * @param sums X′WX, which is overwritten
   * @param prior the diagonal of P
   */
  Posterior(double[][] sums, double[] prior) {
    for (int term = 0; term < prior.length; term++) {
      sums[term][term] += prior[term];
    }
    precision = new CholeskyDecomposition(MatrixUtils.createRealMatrix(sums), 0, 0);
  }

  /** The covariance matrix times a vector. */
  double[] solve(double[] vector) {
    return precision.getSolver().solve(new ArrayRealVector(vector)).toArray();
  }

  /** Coefficients around a centre, with the posterior's covariance times the square of a scale. */
  double[] draw(double[] centre, double scale, Draws random) {
    RealVector noise = new ArrayRealVector(centre.length).map(zero -> scale * random.normal());
    MatrixUtils.solveUpperTriangularSystem(precision.getLT(), noise);
    return noise.add(new ArrayRealVector(centre)).toArray();
  }
}
