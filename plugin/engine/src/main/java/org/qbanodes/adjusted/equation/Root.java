package org.qbanodes.adjusted.equation;

import java.util.List;

/**
 * A root of the equations. It is small and immutable, so any thread may start from it, with any
 * solver of the same {@link Equations}.
 */
public final class Root implements Solution {
  private final List<Effect> effects;
  private final double[] coefficients;
  private final double[][] inverse;

  Root(List<Effect> effects, double[] coefficients, double[][] inverse) {
    this.effects = List.copyOf(effects);
    this.coefficients = coefficients;
    this.inverse = inverse;
  }

  /** One for each of {@link Equations#measures}, in that order. */
  public List<Effect> effects() {
    return effects;
  }

  /** Standardised. Not a copy. */
  double[] coefficients() {
    return coefficients;
  }

  /** The inverse of the information. Not a copy. */
  double[][] inverse() {
    return inverse;
  }
}
