package org.qbanodes.model.equation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.regression.Model.Errors;
import org.qbanodes.model.solver.Newton.Peak;

/**
 * Fits the propensity score, and compares the arms' weighted risks or rates. Their variance is the
 * sandwich of the stacked equations, so it allows for the fitting of the score.
 */
final class PropensitySolver extends ScoreSolver {
  private final GlmScore score;
  private final ModelRows rows;
  private final Design design;
  private final Target target;
  private final ArmWeights exposed;
  private final ArmWeights unexposed;

  /** Each row's influence on the mean of the exposed, and on that of the unexposed. */
  private final double[][] influences;

  PropensitySolver(ModelRows rows, Design design, Target target) {
    this(GlmScore.ofExposure(rows), design, target);
  }

  private PropensitySolver(GlmScore score, Design design, Target target) {
    super(score, Measure.OR);
    this.score = score;
    this.design = design;
    this.target = target;
    rows = score.rows();
    exposed = new ArmWeights(rows.size());
    unexposed = new ArmWeights(rows.size());
    influences = new double[2][rows.size()];
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    boolean timed = design == Design.PERSON_TIME;
    double[] time = timed ? rows.time() : null;
    exposed.load(rows, weights, true, time);
    unexposed.load(rows, weights, false, time);
    String lacking =
        ArmWeights.lacking(exposed, unexposed, timed ? Denominator.TIME : Denominator.NONCASES);
    return lacking == null ? score.load(weights) : lacking;
  }

  @Override
  Errors usualErrors() {
    return Errors.ROBUST;
  }

  @Override
  int outcomeTerms() {
    return 1;
  }

  @Override
  List<Effect> effects(Peak peak, Errors errors) {
    score.score(peak.coefficients());
    double ofExposed = mean(true, peak, influences[0]);
    double ofUnexposed = mean(false, peak, influences[1]);
    double[][] variance = Products.cross(influences, rows.perPerson(), () -> {});
    return design.measures().stream()
        .map(
            measure -> {
              double[] gradient = {slope(measure, ofExposed), -slope(measure, ofUnexposed)};
              return new Effect(
                  measure,
                  link(measure, ofExposed) - link(measure, ofUnexposed),
                  Math.sqrt(Products.dot(gradient, Products.times(variance, gradient))));
            })
        .toList();
  }

  private static double link(Measure measure, double mean) {
    return measure.toScale(measure == Measure.OR ? mean / (1 - mean) : mean);
  }

  private static double slope(Measure measure, double mean) {
    return measure == Measure.OR ? 1 / (mean * (1 - mean)) : measure.isRatio() ? 1 / mean : 1;
  }

  /** After the coefficients, the means of the exposed and the unexposed. */
  @Override
  double[] quantities(double[] coefficients) {
    score.score(coefficients);
    double[] all = Arrays.copyOf(coefficients, coefficients.length + 2);
    all[coefficients.length] = weighted(true, exposed.cases()) / weighted(true, exposed.size());
    all[coefficients.length + 1] =
        weighted(false, unexposed.cases()) / weighted(false, unexposed.size());
    return all;
  }

  private double weighted(boolean ofExposed, double[] values) {
    double[] scores = score.fitted();
    double total = 0;
    for (int i = 0; i < scores.length; i++) {
      total += target.weight(ofExposed, scores[i]) * values[i];
    }
    return total;
  }

  /** An arm's weighted risk or rate. Each row's influence on it is put into the array. */
  private double mean(boolean ofExposed, Peak peak, double[] influence) {
    double[] cases = (ofExposed ? exposed : unexposed).cases();
    double[] size = (ofExposed ? exposed : unexposed).size();
    double[] scores = score.fitted();
    double totalSize = weighted(ofExposed, size);
    double mean = weighted(ofExposed, cases) / totalSize;
    if (!(totalSize > 0 && mean > 0 && (mean < 1 || design == Design.PERSON_TIME))) {
      throw new NoEstimateException(
          "After weighting by the propensity score, a cell of the %s is 0 or less."
              .formatted(ofExposed ? "exposed" : "unexposed"));
    }
    for (int i = 0; i < scores.length; i++) {
      influence[i] = target.slope(ofExposed, scores[i]) * (cases[i] - mean * size[i]);
    }
    double[] gradient = score.project(influence, Products.sum(influence));
    score.influence(Products.times(peak.variance(), gradient), influence);
    for (int i = 0; i < scores.length; i++) {
      double direct = target.weight(ofExposed, scores[i]) * (cases[i] - mean * size[i]);
      influence[i] = (direct + influence[i]) / totalSize;
    }
    (ofExposed ? exposed : unexposed)
        .addInfluenceOfCensoring(
            i -> -mean * target.weight(ofExposed, scores[i]) / totalSize, influence);
    addEstimation(score.terms() + (ofExposed ? 0 : 1), influence);
    return mean;
  }

  @Override
  Weighting weighting(PersonWeights weights, List<Notice> warnings) {
    if (design == Design.CASE_CONTROL && !rows.hasKnownWeights()) {
      warnings.add(
          EquationNotice.PROPENSITY_IN_CASE_CONTROL.of(
              "The propensity score is fitted to cases and controls together, who are not a"
                  + " population. Unless the correction restores the sampling fractions, the odds"
                  + " ratio is that of this sample: it is right if there is no effect, and"
                  + " otherwise depends on how many controls were taken.",
              "Use the logistic model, or give the inverse sampling fractions as the weight."));
    }
    return new WeightingCheck(rows, weights, score.fitted(), target).run(warnings);
  }
}
