package org.qbanodes.analysis.meta;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;

/**
 * Pools two or more estimates with the weights 1/(v + τ²). The estimates are differences, or the
 * logarithms of ratios. The results are those of R's metafor, with method "REML" and test "adhoc".
 */
final class InverseVariance {
  /** Below this share of the least variance, τ² hardly changes a weight. */
  private static final double NEGLIGIBLE = 1.0 / 64;

  private final double[] estimates;
  private final double[] variances;

  /** A pooled estimate with its standard error. */
  record Mean(double value, double error) {}

  InverseVariance(double[] estimates, double[] variances) {
    this.estimates = estimates;
    this.variances = variances;
  }

  Mean fixed() {
    return new Mean(mean(0), Math.sqrt(1 / totalWeight(0)));
  }

  /**
   * With Knapp and Hartung's (2003) standard error, for a t distribution with {@link #df}. Their
   * factor Q(τ²)/df is kept at 1 or more, so that estimates which agree by chance do not narrow the
   * interval.
   */
  Mean random(double tau2) {
    return new Mean(mean(tau2), Math.sqrt(Math.max(1, q(tau2) / df()) / totalWeight(tau2)));
  }

  int df() {
    return estimates.length - 1;
  }

  /** Each estimate's share of the weight. */
  double[] weights(double tau2) {
    double total = totalWeight(tau2);
    return Arrays.stream(variances).map(variance -> 1 / (variance + tau2) / total).toArray();
  }

  /** τ² by restricted maximum likelihood. The likelihood can have several maxima; all are tried. */
  double tau2() {
    double best = 0;
    double left = 0;
    double slope = score(0);
    double end = beyondEveryRoot(df());
    for (double right = NEGLIGIBLE * least(); left < end; right *= 2) {
      double next = score(right);
      if (slope > 0 && next <= 0) {
        double root = solve(this::score, left, right);
        best = logLikelihood(root) > logLikelihood(best) ? root : best;
      }
      left = right;
      slope = next;
    }
    return best;
  }

  Heterogeneity heterogeneity(double tau2, double level) {
    ChiSquaredDistribution chance = ChiSquaredDistribution.of(df());
    double[] shares = weights(0);
    double typical =
        df() / (totalWeight(0) * Arrays.stream(shares).map(share -> share * (1 - share)).sum());
    return new Heterogeneity(
        q(0),
        df(),
        chance.survivalProbability(q(0)),
        tau2,
        tau2At(chance.inverseCumulativeProbability((1 + level) / 2)),
        tau2At(chance.inverseCumulativeProbability((1 - level) / 2)),
        tau2 / (tau2 + typical));
  }

  /** The τ² at which Q(τ²), which falls, has this value: a Q-profile limit (Viechtbauer 2007). */
  private double tau2At(double target) {
    return q(0) <= target ? 0 : solve(tau2 -> q(tau2) - target, 0, beyondEveryRoot(target));
  }

  /** A τ² so large that Q(τ²) is under a quarter of this value, and the weights differ little. */
  private double beyondEveryRoot(double q) {
    double centre = mean(0);
    double squares = 0;
    double greatest = 0;
    for (int i = 0; i < estimates.length; i++) {
      squares += (estimates[i] - centre) * (estimates[i] - centre);
      greatest = Math.max(greatest, variances[i]);
    }
    return 4 * (squares / q + greatest);
  }

  private double least() {
    return Arrays.stream(variances).min().orElseThrow();
  }

  private double solve(DoubleUnaryOperator function, double from, double to) {
    return new BrentSolver(1e-13, 1e-13 * least(), 0)
        .solve(Integer.MAX_VALUE, function::applyAsDouble, from, to);
  }

  private double totalWeight(double tau2) {
    double total = 0;
    for (double variance : variances) {
      total += 1 / (variance + tau2);
    }
    return total;
  }

  private double mean(double tau2) {
    double sum = 0;
    for (int i = 0; i < estimates.length; i++) {
      sum += estimates[i] / (variances[i] + tau2);
    }
    return sum / totalWeight(tau2);
  }

  /** The weighted sum of squares about the mean; at τ² = 0 it is Cochran's Q. */
  private double q(double tau2) {
    double mean = mean(tau2);
    double sum = 0;
    for (int i = 0; i < estimates.length; i++) {
      sum += (estimates[i] - mean) * (estimates[i] - mean) / (variances[i] + tau2);
    }
    return sum;
  }

  /** Twice the restricted log likelihood, up to a constant. */
  private double logLikelihood(double tau2) {
    double sum = q(tau2) + Math.log(totalWeight(tau2));
    for (double variance : variances) {
      sum += Math.log(variance + tau2);
    }
    return -sum;
  }

  /** The derivative of {@link #logLikelihood}. */
  private double score(double tau2) {
    double mean = mean(tau2);
    double total = totalWeight(tau2);
    double sum = 0;
    for (int i = 0; i < estimates.length; i++) {
      double weight = 1 / (variances[i] + tau2);
      double residual = weight * (estimates[i] - mean);
      sum += residual * residual - weight * (1 - weight / total);
    }
    return sum;
  }
}
