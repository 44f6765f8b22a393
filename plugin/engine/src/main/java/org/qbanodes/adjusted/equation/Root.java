package org.qbanodes.adjusted.equation;

import java.util.List;
import org.qbanodes.regression.Newton;

/**
 * A root of the equations. It is small and immutable, so any thread may start from it, with any
 * solver of the same {@link Equations}.
 */
public final class Root implements Solution {
  private final List<Effect> effects;
  private final Newton.Peak peak;
  private final double[] crude;

  Root(List<Effect> effects, Newton.Peak peak, double[] crude) {
    this.effects = List.copyOf(effects);
    this.peak = peak;
    this.crude = crude;
  }

  /** One for each of {@link Equations#measures}, in that order. */
  public List<Effect> effects() {
    return effects;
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
