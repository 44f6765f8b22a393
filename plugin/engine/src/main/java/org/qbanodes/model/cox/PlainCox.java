package org.qbanodes.model.cox;

import java.util.function.IntPredicate;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.EventTimes;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.regression.Ties;
import org.qbanodes.model.solver.Newton;
import org.qbanodes.model.term.ModelMatrix;

/** The coefficients of an unweighted Cox model, for subjects that another analysis has read. */
public final class PlainCox {
  private PlainCox() {}

  /**
   * In the covariates' own units.
   *
   * @param matrix it is standardised here
   * @param stratum of each subject, from 0 to {@code strata} − 1
   * @param times those of the cases
   */
  public static double[] coefficients(
      ModelMatrix matrix,
      int[] stratum,
      int strata,
      EventTimes times,
      IntPredicate isCase,
      Ties ties,
      Progress progress) {
    int size = stratum.length;
    matrix.standardize(stratum, strata, isCase, times::isEverAtRisk);
    PartialLikelihood likelihood =
        new PartialLikelihood(
            matrix,
            new PartialLikelihood.Subjects(stratum, strata, Products.ones(size), new double[size]),
            RiskSets.of(times, size, isCase, subject -> true),
            ties);
    double[] values = Newton.maximize(likelihood, matrix, "risk set", progress).coefficients();
    for (int term = 0; term < values.length; term++) {
      values[term] /= matrix.scale(term);
    }
    return values;
  }
}
