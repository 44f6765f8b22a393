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
  private final @Nullable Risks risks;
  private final List<Root> parts;

  Root(List<Effect> effects, Newton.Peak peak, double[] crude) {
    this(effects, peak, crude, List.of(), null, null, List.of());
  }

  private Root(
      List<Effect> effects,
      Newton.Peak peak,
      double[] crude,
      List<LevelsWithoutCases.Level> leftOut,
      CoxSolver.@Nullable Taper taper,
      @Nullable Risks risks,
      List<Root> parts) {
    this.risks = risks;
    this.parts = List.copyOf(parts);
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

  /** At the horizon; null if there is none. */
  public @Nullable Risks risks() {
    return risks;
  }

  /** The same root, with the results that were made of it. */
  Root with(List<Effect> others, @Nullable Risks atHorizon) {
    return new Root(others, peak, crude, leftOut, taper, atHorizon, parts);
  }

  /**
   * The first of the roots of several completed tables, with their pooled results. It keeps them
   * all.
   */
  public static Root pooled(List<Root> parts, List<Effect> effects, @Nullable Risks risks) {
    Root first = parts.get(0);
    return new Root(effects, first.peak, first.crude, first.leftOut, first.taper, risks, parts);
  }

  /** Those that it was {@link #pooled} from; empty for a plain root. */
  public List<Root> parts() {
    return parts;
  }

  /** The same root, of a model that leaves out these levels. */
  Root without(List<LevelsWithoutCases.Level> levels) {
    return new Root(effects, peak, crude, levels, taper, risks, parts);
  }

  /** The same root, of a Cox score with these weights on its times. */
  Root tapered(CoxSolver.Taper weights) {
    return new Root(effects, peak, crude, leftOut, weights, risks, parts);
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
