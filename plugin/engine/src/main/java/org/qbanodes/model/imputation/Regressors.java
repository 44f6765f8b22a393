package org.qbanodes.model.imputation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.MathArrays;
import org.qbanodes.model.term.ModelMatrix;

/**
 * The matrix X of one imputation model, in two blocks, so that what is known of the first serves
 * every cycle.
 *
 * @param complete see {@link Predictors#complete}
 * @param imputed the other incomplete covariates, as they were drawn last
 */
record Regressors(ModelMatrix complete, ModelMatrix imputed) {
  int terms() {
    return complete.terms().size() + imputed.terms().size();
  }

  /** Xβ. */
  double[] times(double[] coefficients) {
    int fixed = complete.terms().size();
    double[] product = new double[complete.size()];
    complete.addPredictor(Arrays.copyOf(coefficients, fixed), product);
    if (fixed < terms()) {
      imputed.addPredictor(Arrays.copyOfRange(coefficients, fixed, terms()), product);
    }
    return product;
  }

  /** X′v. */
  double[] project(double[] byRow) {
    return DoubleStream.concat(
            Arrays.stream(complete.project(byRow)), Arrays.stream(imputed.project(byRow)))
        .toArray();
  }

  /**
   * X′WX, in new arrays.
   *
   * @param ofComplete that of the first block
   */
  double[][] cross(double[] weights, double[][] ofComplete) {
    int fixed = ofComplete.length;
    double[][] sums = new double[terms()][];
    Arrays.setAll(
        sums,
        term -> term < fixed ? Arrays.copyOf(ofComplete[term], terms()) : new double[terms()]);
    double[][] ofImputed = imputed.cross(weights, () -> {});
    for (int own = 0; own < ofImputed.length; own++) {
      System.arraycopy(ofImputed[own], 0, sums[fixed + own], fixed, ofImputed.length);
      if (ofImputed[own][own] > 0) {
        double[] mixed = complete.project(MathArrays.ebeMultiply(weights, imputed.values(own)));
        for (int term = 0; term < fixed; term++) {
          sums[fixed + own][term] = mixed[term];
          sums[term][fixed + own] = mixed[term];
        }
      }
    }
    return sums;
  }
}
