package org.qbanodes.model.equation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.equation.Side.Needs;
import org.qbanodes.model.solver.Wording;
import org.qbanodes.model.term.Term;

/**
 * Σ z1·(a − n1·μ(z1·β)) + z0·(b − n0·μ(z0·β)), where μ is expit or exp, and n is an arm's share of
 * the person, or of the person's time. The model of the exposure has the second part only.
 */
final class GlmScore extends Score {
  private final boolean logit;
  private final Needs needs;

  /** The unexposed, and then the exposed if the model has that term. */
  private final Side[] sides;

  private final double[][] means;
  private final double[] predictor;
  private final double[] scratch;

  private GlmScore(Rows rows, Wording wording, boolean logit, Needs needs) {
    super(rows, wording);
    this.logit = logit;
    this.needs = needs;
    sides = new Side[leading()];
    Arrays.setAll(sides, side -> new Side(rows.size()));
    means = new double[sides.length][rows.size()];
    predictor = new double[rows.size()];
    scratch = new double[rows.size()];
  }

  static GlmScore ofOutcome(Rows rows, ModelKind kind, Term exposure) {
    boolean logit = kind == ModelKind.LOGISTIC;
    return new GlmScore(
        rows,
        new Wording(List.of(Wording.INTERCEPT, exposure), null, "a case", "cases", false),
        logit,
        logit ? Needs.NONCASES : kind == ModelKind.POISSON ? Needs.TIME : Needs.PEOPLE);
  }

  static GlmScore ofExposure(Rows rows) {
    return new GlmScore(
        rows,
        new Wording(List.of(Wording.INTERCEPT), null, "an exposed person", "the exposed", false),
        true,
        Needs.NONCASES);
  }

  private boolean hasExposure() {
    return sides.length == 2;
  }

  /** In the model of the exposure, each row's propensity score. */
  double[] fitted() {
    return means[0];
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    if (!hasExposure()) {
      sides[0].loadExposure(rows(), weights);
      return sides[0].lacking(needs) == null ? null : "people in one of the arms";
    }
    double[] time = needs == Needs.TIME ? rows().time() : null;
    sides[0].load(rows(), weights, false, time);
    sides[1].load(rows(), weights, true, time);
    return Side.lacking(sides[1], sides[0], needs);
  }

  @Override
  double[] crude() {
    double intercept = link(sides[0].mean());
    return hasExposure()
        ? new double[] {intercept, link(sides[1].mean()) - intercept}
        : new double[] {intercept};
  }

  private double link(double mean) {
    return Math.log(logit ? mean / (1 - mean) : mean);
  }

  @Override
  double[] origin() {
    double[] origin = new double[terms()];
    origin[0] = link(Arrays.stream(sides).mapToDouble(Side::mean).sum() / sides.length);
    return origin;
  }

  @Override
  double[] score(double[] coefficients) {
    predict(coefficients[0], coefficients, predictor);
    fit(hasExposure() ? coefficients[1] : 0);
    Arrays.fill(scratch, 0);
    double unexposed = addResiduals(0);
    if (!hasExposure()) {
      return project(scratch, unexposed);
    }
    double exposed = addResiduals(1);
    return project(scratch, unexposed + exposed, exposed);
  }

  /** One exponential serves both arms. */
  private void fit(double exposure) {
    double sign = logit ? -1 : 1;
    for (int i = 0; i < predictor.length; i++) {
      scratch[i] = Math.exp(sign * predictor[i]);
    }
    for (int side = 0; side < sides.length; side++) {
      double[] mean = means[side];
      double factor = Math.exp(sign * side * exposure);
      if (logit) {
        for (int i = 0; i < mean.length; i++) {
          mean[i] = 1 / (1 + factor * scratch[i]);
        }
      } else {
        for (int i = 0; i < mean.length; i++) {
          mean[i] = factor * scratch[i];
        }
      }
    }
  }

  private double addResiduals(int side) {
    double[] cases = sides[side].cases();
    double[] size = sides[side].size();
    double[] mean = means[side];
    double total = 0;
    for (int i = 0; i < mean.length; i++) {
      double residual = cases[i] - size[i] * mean[i];
      scratch[i] += residual;
      total += residual;
    }
    return total;
  }

  /** Rates are taken relative to the arm's, so that the unit of time does not show. */
  @Override
  double logLikelihood(double[] coefficients) {
    double total = 0;
    for (int side = 0; side < sides.length; side++) {
      double[] cases = sides[side].cases();
      double[] size = sides[side].size();
      double[] mean = means[side];
      double shift = (side == 0 ? 0 : coefficients[1]) - (logit ? 0 : link(sides[side].mean()));
      for (int i = 0; i < mean.length; i++) {
        double eta = predictor[i] + shift;
        double cumulant = mean[i];
        if (logit && size[i] != 0) {
          cumulant = eta > 0 ? eta - Math.log(mean[i]) : -Math.log(1 - mean[i]);
        }
        total += cases[i] * eta - size[i] * cumulant;
      }
    }
    return total;
  }

  @Override
  Value curvature(double[] score, Runnable heartbeat) {
    Arrays.fill(scratch, 0);
    double[][] leading = new double[sides.length][];
    // The exposed come first: their sums alone are the exposure's column.
    for (int side = sides.length - 1; side >= 0; side--) {
      double[] size = sides[side].size();
      double[] mean = means[side];
      double bend = logit ? 1 : 0;
      for (int i = 0; i < mean.length; i++) {
        scratch[i] += size[i] * mean[i] * (1 - bend * mean[i]);
      }
      leading[side] = project(scratch);
      leading[side][side] = sum(scratch);
    }
    if (hasExposure()) {
      leading[0][1] = leading[1][1];
    }
    double[][] information = cross(scratch, heartbeat, leading);
    return new Value(Double.NaN, score, information, diagonal(information));
  }

  @Override
  void influence(double[] direction, double[] shares) {
    predict(direction[0], direction, scratch);
    Arrays.fill(shares, 0);
    for (int side = 0; side < sides.length; side++) {
      double[] cases = sides[side].cases();
      double[] size = sides[side].size();
      double[] mean = means[side];
      double shift = side == 0 ? 0 : direction[1];
      for (int i = 0; i < shares.length; i++) {
        shares[i] += (cases[i] - size[i] * mean[i]) * (scratch[i] + shift);
      }
      sides[side].addInfluenceOfCensoring(i -> -mean[i] * (scratch[i] + shift), shares);
    }
  }

  /** With a log link a case, too, is compared with the cases: its mean has no ceiling. */
  @Override
  public boolean casesAreHighest(double[] values) {
    double lowestCase = Double.POSITIVE_INFINITY;
    double highestOther = Double.NEGATIVE_INFINITY;
    for (Side side : sides) {
      for (int i = 0; i < values.length; i++) {
        if (side.cases()[i] > 0) {
          lowestCase = Math.min(lowestCase, values[i]);
        }
        if (side.size()[i] > (logit ? side.cases()[i] : 0)) {
          highestOther = Math.max(highestOther, values[i]);
        }
      }
    }
    return lowestCase >= highestOther;
  }
}
