package org.qbanodes.model.equation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Model.Errors;
import org.qbanodes.model.solver.Newton.Peak;
import org.qbanodes.model.solver.Products;

/** A model of the outcome, in which the effect is the exposure's coefficient. */
final class RegressionSolver extends ScoreSolver {
  private final Score score;
  private final Measure measure;
  private final boolean alwaysRobust;
  private final double[] shares;

  RegressionSolver(Score score, Measure measure, boolean alwaysRobust) {
    super(score, measure);
    this.score = score;
    this.measure = measure;
    this.alwaysRobust = alwaysRobust;
    shares = new double[score.rows().size()];
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    return score.load(weights);
  }

  @Override
  Errors usualErrors() {
    return alwaysRobust || score.rows().hasKnownWeights() ? Errors.ROBUST : Errors.MODEL;
  }

  @Override
  int outcomeTerms() {
    return score.terms() - firstReported();
  }

  /** Only the exposure's row of the sandwich is computed. */
  @Override
  List<Effect> effects(Peak peak, Errors errors) {
    int exposure = score.leading() - 1;
    if (exposure < 0) {
      return List.of();
    }
    double variance = peak.variance()[exposure][exposure];
    if (errors != Errors.MODEL) {
      score.influence(peak.variance()[exposure], shares);
      addEstimation(exposure, shares);
      variance = Products.cross(new double[][] {shares}, score.rows().perPerson(), () -> {})[0][0];
    }
    return List.of(new Effect(measure, peak.coefficients()[exposure], Math.sqrt(variance)));
  }

  @Override
  @Nullable Weighting weighting(PersonWeights weights, List<Notice> warnings) {
    return null;
  }
}
