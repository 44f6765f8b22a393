package org.qbanodes.model.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.util.MathArrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.equation.Side.Needs;
import org.qbanodes.model.solver.Products;
import org.qbanodes.model.solver.Wording;
import org.qbanodes.model.term.Term;

/**
 * Breslow's score for {@link TimedWeights}: false positives are taken off at every moment, and
 * missed cases leave the risk sets. Its rows are in the people's order.
 *
 * <p>Where weights at risk can be negative, a set of few people may add up to 0, so the intervals
 * with fewer than {@link #LEAST} are left out. Their size is known before any event in them, so
 * that selects nobody.
 */
final class TimedCoxScore extends Score {
  static final int LEAST = 20;

  private final int least;
  private final Side[] sides;
  private final double[] ones;
  private final double[] predictor;

  /** These are by arm, the exposed first, and then by row. */
  private final List<ArmOverTime> arms = new ArrayList<>();

  private final double[][] relative;
  private final double[][] cases = new double[2][];
  private final double[][] expected = new double[2][];

  /** By interval. One that is left out has no events, and a total of 1. */
  private double[] kept = {};

  private double[] events = {};
  private double[] totals = {};
  private double[] hazard = {};

  private boolean metEmptyRiskSet;
  private double @Nullable [] taper;
  private double shareOfCases = 1;

  /**
   * @param least the fewest people at risk with whom an interval counts, whatever the weights
   */
  TimedCoxScore(Rows rows, Term exposure, int least) {
    super(rows, new Wording(List.of(exposure), "risk set", "a case", "cases", false));
    this.least = least;
    sides = new Side[] {new Side(rows.size()), new Side(rows.size())};
    ones = new double[rows.size()];
    Arrays.fill(ones, 1);
    predictor = new double[rows.size()];
    relative = new double[2][rows.size()];
  }

  /** Weights each interval's term from the next {@link #load} on; null for none. */
  void taper(double @Nullable [] weights) {
    taper = weights;
  }

  /** The share of the corrected cases that the loaded taper keeps. */
  double shareOfCases() {
    return shareOfCases;
  }

  /**
   * For each interval, the share of its risk set that is left without the missed cases, each person
   * counting by their relative hazard at these coefficients; 1 if it is not in use.
   */
  double[] sharesLeft(double[] coefficients) {
    score(coefficients);
    double[] observed = plus(arms.get(0).observed(relative[0]), arms.get(1).observed(relative[1]));
    Arrays.setAll(
        observed, k -> events[k] == 0 ? 1 : observed[k] > 0 ? totals[k] / observed[k] : 0);
    return observed;
  }

  @Override
  @Nullable String load(PersonWeights weights) {
    TimedWeights timed = Objects.requireNonNull(weights.timed());
    boolean signed = timed.missed;
    for (int arm = 0; arm < 2; arm++) {
      sides[arm].load(rows(), weights, arm == 0, null);
      if (arms.size() == arm) {
        arms.add(ArmOverTime.of(null, timed, arm, rows().mass()));
      } else {
        arms.set(arm, ArmOverTime.of(arms.get(arm), timed, arm, rows().mass()));
      }
      signed = signed || Arrays.stream(timed.shares[arm]).anyMatch(share -> share < 0);
    }
    int fewest = Math.max(least, signed ? LEAST : 0);
    double[] inUse = timed.timeline.bothArms(timed.timeline.spans().sumAtEachTime(rows().mass()));
    kept = new double[inUse.length];
    Arrays.setAll(kept, k -> inUse[k] > 0 && timed.timeline.people[k] >= fewest ? 1 : 0);
    events = plus(arms.get(0).events(ones), arms.get(1).events(ones));
    double all = Products.dot(kept, events);
    kept = taper == null ? kept : times(kept, taper);
    events = times(kept, events);
    shareOfCases = sum(events) / all;
    Arrays.setAll(cases, arm -> arms.get(arm).eventsOver(kept));
    metEmptyRiskSet = false;
    String lacking = Side.lacking(sides[0], sides[1], Needs.TIME);
    return lacking == null && !(sum(events) > 0)
        ? "cases at times when %s or more people of a stratum are at risk".formatted(fewest)
        : lacking;
  }

  @Override
  double[] crude() {
    return new double[] {Math.log(sides[0].mean() / sides[1].mean())};
  }

  @Override
  double[] origin() {
    return new double[terms()];
  }

  @Override
  String obstacle() {
    return metEmptyRiskSet ? CoxScore.EMPTY_RISK_SET : "";
  }

  @Override
  double[] score(double[] coefficients) {
    predict(0, coefficients, predictor);
    double ratio = Math.exp(coefficients[0]);
    for (int i = 0; i < predictor.length; i++) {
      relative[1][i] = Math.exp(predictor[i]);
      relative[0][i] = ratio * relative[1][i];
    }
    totals = plus(arms.get(0).atRisk(relative[0]), arms.get(1).atRisk(relative[1]));
    hazard = new double[totals.length];
    for (int k = 0; k < totals.length; k++) {
      totals[k] = events[k] == 0 && !(totals[k] > 0) ? 1 : totals[k];
      metEmptyRiskSet |= totals[k] < 0;
      hazard[k] = totals[k] > 0 ? events[k] / totals[k] : Double.NaN;
    }
    Arrays.setAll(expected, arm -> times(relative[arm], arms.get(arm).atRiskOver(hazard)));
    double[] residuals = new double[predictor.length];
    Arrays.setAll(residuals, i -> cases[0][i] + cases[1][i] - expected[0][i] - expected[1][i]);
    return project(residuals, sum(cases[0]) - sum(expected[0]));
  }

  @Override
  double logLikelihood(double[] coefficients) {
    double total =
        Products.dot(plus(cases[0], cases[1]), predictor) + sum(cases[0]) * coefficients[0];
    double unit = sum(rows().mass()) / predictor.length;
    for (int k = 0; k < totals.length; k++) {
      total -= events[k] * Math.log(totals[k] / unit);
    }
    return total;
  }

  @Override
  Value curvature(double[] score, Runnable heartbeat) {
    double[][] means = new double[terms()][];
    means[0] = perTotal(arms.get(0).atRisk(relative[0]));
    for (int term = 1; term < means.length; term++) {
      double[] column = rows().matrix().columns()[term - 1];
      means[term] = mean(times(relative[0], column), times(relative[1], column));
      heartbeat.run();
    }
    double[][] information =
        cross(plus(expected[0], expected[1]), heartbeat, project(expected[0], sum(expected[0])));
    return CoxScore.lessMeans(score, information, Products.cross(means, events, heartbeat));
  }

  /** The score residuals of Lin and Wei (1989), and each row's part in the curve of censoring. */
  @Override
  void influence(double[] direction, double[] shares) {
    double[][] along = new double[2][shares.length];
    predict(direction[0], direction, along[0]);
    predict(0, direction, along[1]);
    double[][] weighted = {times(relative[0], along[0]), times(relative[1], along[1])};
    double[] mean = times(kept, mean(weighted[0], weighted[1]));
    double[] meanHazard = times(mean, hazard);
    double[] lessHazard = Arrays.stream(hazard).map(value -> -value).toArray();
    Arrays.fill(shares, 0);
    for (int arm = 0; arm < 2; arm++) {
      ArmOverTime own = arms.get(arm);
      double[] atEvents = own.eventsOver(mean);
      double[] atRisk = own.atRiskOver(meanHazard);
      for (int i = 0; i < shares.length; i++) {
        shares[i] +=
            along[arm][i] * (cases[arm][i] - expected[arm][i])
                - atEvents[i]
                + relative[arm][i] * atRisk[i];
      }
      own.addInfluenceOfCensoring(weighted[arm], lessHazard, shares);
      own.addInfluenceOfCensoring(relative[arm], meanHazard, shares);
    }
  }

  private double[] mean(double[] ofExposed, double[] ofUnexposed) {
    return perTotal(plus(arms.get(0).atRisk(ofExposed), arms.get(1).atRisk(ofUnexposed)));
  }

  private double[] perTotal(double[] sums) {
    Arrays.setAll(sums, k -> sums[k] / totals[k]);
    return sums;
  }

  private static double[] plus(double[] left, double[] right) {
    return MathArrays.ebeAdd(left, right);
  }

  private static double[] times(double[] left, double[] right) {
    return MathArrays.ebeMultiply(left, right);
  }

  /** Signed events that are spread over time separate nobody. */
  @Override
  public boolean casesAreHighest(double[] values) {
    return false;
  }
}
