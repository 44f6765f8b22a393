package org.qbanodes.model.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.algebra.Products;
import org.qbanodes.model.regression.Model.Errors;
import org.qbanodes.model.solver.Newton.Peak;

/**
 * Fits the propensity score, and compares the arms' weighted risks, rates or hazards. Their
 * variance is the sandwich of the stacked equations, so it allows for the fitting of the score.
 */
final class PropensitySolver extends ScoreSolver {
  /** Its place among the {@link #quantities}, after the coefficients. */
  private static final int HAZARD_RATIO = 2;

  private final GlmScore score;
  private final ModelRows rows;
  private final Design design;
  private final Target target;
  private final ArmWeights exposed;
  private final ArmWeights unexposed;

  /** Each row's influence on the mean of the exposed, and on that of the unexposed. */
  private final double[][] influences;

  private final List<Measure> measures;
  private final @Nullable Double horizon;

  /** Null unless the hazard ratio is among the measures. */
  private @Nullable FollowedArms arms;

  private @Nullable Risks risks;

  /** The times whose risks are among the {@link #quantities}. */
  private double[] times;

  /**
   * @param horizon null unless the measures compare risks by a time
   */
  PropensitySolver(
      ModelRows rows,
      Design design,
      Target target,
      List<Measure> measures,
      @Nullable Double horizon) {
    this(GlmScore.ofExposure(rows), design, target, measures, horizon);
  }

  private PropensitySolver(
      GlmScore score,
      Design design,
      Target target,
      List<Measure> measures,
      @Nullable Double horizon) {
    super(score, Measure.OR);
    this.measures = measures;
    this.horizon = horizon;
    times = horizon == null ? new double[0] : new double[] {horizon};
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
    if (measures.contains(Measure.HR)) {
      if (arms == null || arms.people != weights.followed()) {
        arms = new FollowedArms(weights.followed(), rows.mass());
      }
      arms.load(weights);
    }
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
    double[][] variance = rows.sandwich().of(influences);
    List<Effect> ofMeans =
        design.measures().stream()
            .map(
                measure -> {
                  double[] gradient = {slope(measure, ofExposed), -slope(measure, ofUnexposed)};
                  return new Effect(
                      measure,
                      link(measure, ofExposed) - link(measure, ofUnexposed),
                      Math.sqrt(Products.dot(gradient, Products.times(variance, gradient))));
                })
            .toList();
    return arms == null
        ? ofMeans
        : Stream.concat(overTime(peak).stream(), ofMeans.stream()).toList();
  }

  private WeightedSurvival survival() {
    double[] scores = score.fitted();
    double[][] weights = new double[2][scores.length];
    Arrays.setAll(weights[0], i -> target.weight(true, scores[i]));
    Arrays.setAll(weights[1], i -> target.weight(false, scores[i]));
    return new WeightedSurvival(Objects.requireNonNull(arms), weights);
  }

  /** The hazard ratio, and then the ratio and the difference of any risks. */
  private List<Effect> overTime(Peak peak) {
    WeightedSurvival survival = survival();
    double ratio = survival.logHazardRatio();
    double[] influence = influence(peak, HAZARD_RATIO, survival.slopesOfHazardRatio());
    Effect ofHazards =
        new Effect(Measure.HR, ratio, Math.sqrt(rows.sandwich().of(influence)[0][0]));
    if (horizon == null) {
      return List.of(ofHazards);
    }
    risks = risks(survival, peak, 0).checked();
    return List.of(ofHazards, risks.effect(Measure.RR), risks.effect(Measure.RD));
  }

  @Override
  @Nullable Risks risks() {
    return risks;
  }

  /** By one of the {@link #times}. */
  private Risks risks(WeightedSurvival survival, Peak peak, int position) {
    double time = times[position];
    double[] values = {survival.risk(0, time), survival.risk(1, time)};
    double[] none = new double[rows.size()];
    int quantity = HAZARD_RATIO + 1 + 2 * position;
    double[][] variance =
        rows.sandwich()
            .of(
                influence(peak, quantity, survival.slopesOfRisk(0, time), none),
                influence(peak, quantity + 1, none, survival.slopesOfRisk(1, time)));
    return Risks.of(time, values, variance, exposedShare());
  }

  /** Of the target population, the share that is exposed. */
  private double exposedShare() {
    FollowedArms own = Objects.requireNonNull(arms);
    double[] scores = score.fitted();
    double all = 0;
    double ofExposed = 0;
    for (int i = 0; i < scores.length; i++) {
      double part =
          (own.amount(0, i) + own.amount(1, i)) * target.weight(true, scores[i]) * scores[i];
      all += part;
      ofExposed += part * scores[i];
    }
    return target == Target.EXPOSED ? 1 : ofExposed / all;
  }

  @Override
  public List<Risks> curve(PersonWeights weights, Root root, double[] wanted) {
    double[] usual = times;
    times = wanted;
    try {
      settle(weights, root);
      WeightedSurvival survival = survival();
      return IntStream.range(0, times.length)
          .mapToObj(i -> risks(survival, root.peak(), i))
          .toList();
    } finally {
      times = usual;
    }
  }

  /**
   * Each row's influence on a quantity: by its own weights, and by its part in the score.
   *
   * @param quantity its place after the coefficients
   * @param slopes by arm and row, that of the quantity by the weight
   */
  private double[] influence(Peak peak, int quantity, double[]... slopes) {
    double[] scores = score.fitted();
    double[] influence = new double[scores.length];
    for (int i = 0; i < scores.length; i++) {
      influence[i] =
          target.slope(true, scores[i]) * slopes[0][i]
              + target.slope(false, scores[i]) * slopes[1][i];
    }
    double[] gradient = score.project(influence, Products.sum(influence));
    score.influence(Products.times(peak.variance(), gradient), influence);
    for (int i = 0; i < scores.length; i++) {
      influence[i] +=
          target.weight(true, scores[i]) * slopes[0][i]
              + target.weight(false, scores[i]) * slopes[1][i];
    }
    addEstimation(score.terms() + quantity, influence);
    return influence;
  }

  private static double link(Measure measure, double mean) {
    return measure.toScale(measure == Measure.OR ? mean / (1 - mean) : mean);
  }

  private static double slope(Measure measure, double mean) {
    return measure == Measure.OR ? 1 / (mean * (1 - mean)) : measure.isRatio() ? 1 / mean : 1;
  }

  /**
   * After the coefficients, the means of the exposed and the unexposed; then any hazard ratio, and
   * both arms' risks by each time.
   */
  @Override
  double[] quantities(double[] coefficients) {
    score.score(coefficients);
    double[] all = Arrays.copyOf(coefficients, coefficients.length + 2);
    all[coefficients.length] = weighted(true, exposed.cases()) / weighted(true, exposed.size());
    all[coefficients.length + 1] =
        weighted(false, unexposed.cases()) / weighted(false, unexposed.size());
    if (arms == null) {
      return all;
    }
    WeightedSurvival survival = survival();
    DoubleStream ofRisks =
        Arrays.stream(times)
            .flatMap(time -> DoubleStream.of(survival.risk(0, time), survival.risk(1, time)));
    return DoubleStream.concat(
            Arrays.stream(all),
            DoubleStream.concat(DoubleStream.of(survival.logHazardRatio()), ofRisks))
        .toArray();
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
          "After weighting by the propensity score, the cases, the non-cases or the person-time of the %s add up to 0 or less."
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
