package org.qbanodes.model.equation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Model.Errors;
import org.qbanodes.model.solver.Newton.Peak;

/** A model of the outcome, in which the effect is the exposure's coefficient. */
final class RegressionSolver extends ScoreSolver {
  private final Score score;
  private final Measure measure;
  private final Errors usual;
  private final double[] shares;

  RegressionSolver(Score score, Measure measure, Errors usual) {
    super(score, measure);
    this.score = score;
    this.measure = measure;
    this.usual = usual;
    shares = new double[score.rows().size()];
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    return score.load(weights);
  }

  @Override
  Errors usualErrors() {
    return score.rows().hasKnownWeights() || score.rows().sandwich().hasClusters()
        ? Errors.ROBUST
        : usual;
  }

  @Override
  int outcomeTerms() {
    return score.terms() - firstReported();
  }

  @Override
  List<Effect> effects(Peak peak, Errors errors) {
    int exposure = score.leading() - 1;
    if (exposure < 0) {
      return List.of();
    }
    double variance = variance(exposure, peak, errors, shares);
    return List.of(new Effect(measure, peak.coefficients()[exposure], Math.sqrt(variance)));
  }

  @Override
  @Nullable Weighting weighting(PersonWeights weights, List<Notice> warnings) {
    return null;
  }
}
