package org.qbanodes.estimate;

/**
 * The exposed or the unexposed of one stratum, as a sample from which a risk or a rate is
 * estimated. With weights of 1 the formulas are the binomial and the Poisson ones.
 *
 * @param rest non-cases, or person-time
 * @param caseWeight Σw²/Σw over the cases; likewise {@code restWeight}
 */
record Arm(boolean timed, double cases, double rest, double caseWeight, double restWeight) {
  double size() {
    return timed ? rest : cases + rest;
  }

  /** The observed risk or rate. */
  double frequency() {
    return cases / size();
  }

  /** The size of an unweighted arm whose frequency is as precise. */
  double effectiveSize() {
    return size() / weight(frequency());
  }

  /** How many people of equal weight these amount to (Kish). Not for person-time. */
  double people() {
    return size() * size() / (cases * caseWeight + rest * restWeight);
  }

  /** The smaller count, in people of equal weight. Person-time is no count. */
  double smallestCount() {
    return timed ? cases / caseWeight : Math.min(cases / caseWeight, rest / restWeight);
  }

  /** The variance of the observed frequency if the true one is p. */
  double variance(double p) {
    return (timed ? p : p * (1 - p)) * weight(p) / size();
  }

  /** The variance at the observed frequency, with n − 1 below for a risk, which unbiases it. */
  double unbiasedVariance() {
    return variance(frequency()) * (timed ? 1 : people() / (people() - 1));
  }

  /** The third moment over the second, which is also the derivative of {@link #variance} by p. */
  double varianceSlope(double p) {
    return (timed ? 1 : 1 - 2 * p) * weight(p) / size();
  }

  private double weight(double p) {
    return timed ? caseWeight : caseWeight + p * (restWeight - caseWeight);
  }
}
