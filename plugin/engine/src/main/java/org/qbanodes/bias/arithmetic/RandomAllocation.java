package org.qbanodes.bias.arithmetic;

/** The random draws that reclassifying a table needs. */
public interface RandomAllocation {
  /** A draw from Beta(alpha, beta); a shape of 0 gives 0 or 1. */
  double beta(double alpha, double beta);

  /** A draw from Binomial(trials, probability), for a whole number of trials. */
  double binomial(double trials, double probability);
}
