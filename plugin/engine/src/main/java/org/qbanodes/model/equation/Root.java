package org.qbanodes.model.equation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.solver.Newton;

/**
 * A root of the equations. It is small and immutable, so any thread may start from it, with any
 * solver of the same {@link Equations}.
 */
public final class Root implements Solution {
  private final List<Effect> effects;
  private final Newton.Peak peak;
  private final double[] crude;

  private final List<LevelsWithoutCases.Level> leftOut;
  private final CoxSolver.@Nullable Taper taper;

  Root(List<Effect> effects, Newton.Peak peak, double[] crude) {
    this(effects, peak, crude, List.of(), null);
  }

  private Root(
      List<Effect> effects,
      Newton.Peak peak,
      double[] crude,
      List<LevelsWithoutCases.Level> leftOut,
      CoxSolver.@Nullable Taper taper) {
    this.taper = taper;
    this.leftOut = leftOut;
    this.effects = List.copyOf(effects);
    this.peak = peak;
    this.crude = crude;
  }

  /** One for each of {@link Equations#measures}, in that order. */
  public List<Effect> effects() {
    return effects;
  }

  /** The same root, of a model that leaves out these levels. */
  Root without(List<LevelsWithoutCases.Level> levels) {
    return new Root(effects, peak, crude, levels, taper);
  }

  /** The same root, of a Cox score with these weights on its times. */
  Root tapered(CoxSolver.Taper weights) {
    return new Root(effects, peak, crude, leftOut, weights);
  }

  CoxSolver.@Nullable Taper taper() {
    return taper;
  }

  /**
   * Below 1 if a Cox model does without the times at which few are left once missed cases are taken
   * off.
   */
  public double shareOfCases() {
    return taper == null ? 1 : taper.shareOfCases();
  }

  List<LevelsWithoutCases.Level> leftOut() {
    return leftOut;
  }

  /** The names of the levels that have no cases after the correction, and so were left out. */
  public List<String> levelsLeftOut() {
    return leftOut.stream().map(LevelsWithoutCases.Level::name).toList();
  }

  Newton.Peak peak() {
    return peak;
  }

  /** These coefficients, moved as far as the estimates without covariates have moved. */
  double[] guess(double[] newCrude) {
    double[] guess = peak.coefficients().clone();
    for (int term = 0; term < crude.length; term++) {
      guess[term] += newCrude[term] - crude[term];
    }
    return guess;
  }
}
