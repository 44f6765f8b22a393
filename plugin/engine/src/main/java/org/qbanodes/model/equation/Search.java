package org.qbanodes.model.equation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.model.solver.Newton;
import org.qbanodes.model.solver.Newton.Peak;
import org.qbanodes.model.solver.Products;

/**
 * Finds the root of a score. A root counts only if a Newton step from it is negligible and the
 * information there is positive definite; with negative weights the score may have other zeros.
 * After a search the score has last seen the root, or a point within that step of it.
 */
final class Search {
  /** Steps are measured by the most that they could move a linear predictor. */
  private static final double SMALL_STEP = 1e-6;

  private static final double NEGLIGIBLE_STEP = 1e-5;
  private static final double LONG_STEP = 8;
  private static final int MAX_STEPS = 20;

  private Search() {}

  /**
   * For the weights as recorded.
   *
   * @throws NoEstimateException with what is wrong with the data
   */
  static Peak ofRecorded(Score score, Progress progress) {
    return Newton.climb(score, score.rows().matrix(), score.wording(), score.origin(), progress);
  }

  /**
   * For signed weights.
   *
   * @throws NoEstimateException if there is no root
   */
  static Peak ofCorrected(Score score, @Nullable Root start) {
    Peak near =
        start == null ? null : from(score, start.guess(score.crude()), start.peak().variance());
    if (near != null) {
      return near;
    }
    double[] origin = score.origin();
    if (!Double.isFinite(length(score.score(origin)))) {
      throw new NoEstimateException("The corrected equation has no root." + score.obstacle());
    }
    try {
      return Newton.climb(
          score, score.rows().matrix(), score.wording().withSignedWeights(), origin, Progress.NONE);
    } catch (NoEstimateException e) {
      throw new NoEstimateException(e.getMessage() + score.obstacle());
    }
  }

  /**
   * Steps by the variance of a nearby root, which BFGS improves on the way, and so computes the
   * information only once, at the end. Null if that does not lead straight to a root.
   */
  private static @Nullable Peak from(Score score, double[] coefficients, double[][] nearby) {
    double[][] variance = Arrays.stream(nearby).map(double[]::clone).toArray(double[][]::new);
    double[] gradient = score.score(coefficients);
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      double[] step = Products.times(variance, gradient);
      double length = length(step);
      if (length <= SMALL_STEP) {
        return confirm(score, coefficients, gradient);
      }
      if (!(length < LONG_STEP)) {
        return null;
      }
      Arrays.setAll(coefficients, term -> coefficients[term] + step[term]);
      double[] fall = gradient;
      gradient = score.score(coefficients);
      for (int term = 0; term < fall.length; term++) {
        fall[term] -= gradient[term];
      }
      if (!(Products.dot(step, fall) > 0)) {
        return null;
      }
      update(variance, step, fall);
    }
    return null;
  }

  private static @Nullable Peak confirm(Score score, double[] coefficients, double[] gradient) {
    double[][] variance = score.curvature(gradient, () -> {}).variance();
    if (variance == null) {
      return null;
    }
    double[] step = Products.times(variance, gradient);
    Arrays.setAll(coefficients, term -> coefficients[term] + step[term]);
    return length(step) <= NEGLIGIBLE_STEP ? new Peak(coefficients, variance) : null;
  }

  /** Makes the variance turn this fall in the score into this step. */
  private static void update(double[][] variance, double[] step, double[] fall) {
    double[] image = Products.times(variance, fall);
    double curvature = Products.dot(step, fall);
    double stretch = 1 + Products.dot(fall, image) / curvature;
    for (int a = 0; a < step.length; a++) {
      for (int b = 0; b < step.length; b++) {
        variance[a][b] +=
            (stretch * step[a] * step[b] - step[a] * image[b] - image[a] * step[b]) / curvature;
      }
    }
  }

  private static double length(double[] step) {
    return Arrays.stream(step).map(Math::abs).sum();
  }
}
