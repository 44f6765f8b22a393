package org.qbanodes.model.imputation;

import java.util.Arrays;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.term.ModelMatrix;

/**
 * Draws the coefficients of a logistic regression from the normal approximation to their posterior.
 * The prior is normal, with the weakly informative scales of Gelman et al. (2008). Each fit starts
 * from the one before, so it belongs to one chain of equations.
 */
final class LogisticDraws {
  private static final double SLOPE_DEVIATION = 2.5;
  private static final double INTERCEPT_DEVIATION = 10;

  /** The mode is found once the next step is shorter than a tenth of a standard error. */
  private static final double CONVERGED = 0.01;

  /** A step that moves nobody's log odds by more than this leaves the curvature much as it is. */
  private static final double SMALL_STEP = 0.3;

  /** Longer steps are shortened, since Newton's method overshoots far from the mode. */
  private static final double LONGEST_STEP = 3;

  private static final int MAX_STEPS = 200;

  private final int[] people;
  private final boolean[] isYes;
  private double[] mode = {};

  /**
   * @param people those whom it is fitted to
   * @param isYes for each of them
   */
  LogisticDraws(int[] people, boolean[] isYes) {
    this.people = people;
    this.isYes = isYes;
  }

  /** Everyone's log odds, at coefficients that are drawn. The first predictor is the intercept. */
  double[] logOdds(ModelMatrix predictors, Draws random) {
    int terms = predictors.terms().size();
    double[] prior = new double[terms];
    Arrays.setAll(prior, term -> Math.pow(term == 0 ? INTERCEPT_DEVIATION : SLOPE_DEVIATION, -2));
    if (mode.length != terms) {
      mode = new double[terms];
    }
    double[] linear = Predictors.times(predictors, mode);
    double[] residuals = new double[linear.length];
    double[] weights = new double[linear.length];
    Posterior posterior = null;
    double moved = 0;
    for (int steps = 0; steps < MAX_STEPS; steps++) {
      evaluate(linear, residuals, weights);
      if (posterior == null || moved > SMALL_STEP) {
        posterior = new Posterior(predictors, weights, prior);
        moved = 0;
      }
      double[] score = predictors.project(residuals);
      Arrays.setAll(score, term -> score[term] - prior[term] * mode[term]);
      double[] step = posterior.solve(score);
      if (Products.dot(score, step) < CONVERGED) {
        Arrays.setAll(mode, term -> mode[term] + step[term]);
        return Predictors.times(predictors, posterior.draw(mode, 1, random));
      }
      // Ever shorter steps end any cycle between two points.
      moved += advance(predictors, step, linear, LONGEST_STEP / (1 + steps / 10.0));
    }
    throw new ArithmeticException("its logistic regression does not converge");
  }

  private void evaluate(double[] linear, double[] residuals, double[] weights) {
    for (int at = 0; at < people.length; at++) {
      double probability = 1 / (1 + Math.exp(-linear[people[at]]));
      residuals[people[at]] = (isYes[at] ? 1 : 0) - probability;
      weights[people[at]] = probability * (1 - probability);
    }
  }

  /** Takes a step, and returns the most that it moves anyone's log odds. */
  private double advance(ModelMatrix predictors, double[] step, double[] linear, double longest) {
    double[] change = Predictors.times(predictors, step);
    double reach = 0;
    double squares = 0;
    for (int person : people) {
      reach = Math.max(reach, Math.abs(change[person]));
      squares += change[person] * change[person];
    }
    // A few people with extreme predictors should not hold the others back.
    double share = Math.min(1, longest / Math.sqrt(squares / people.length) / 2);
    for (int person : people) {
      linear[person] += share * change[person];
    }
    Arrays.setAll(mode, term -> mode[term] + share * step[term]);
    return share * reach;
  }
}
