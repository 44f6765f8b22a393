package org.qbanodes.simulation.random;

/** Where a simulation gets the values of its random parameters. */
public interface ParameterDraws {
  /**
   * Fills the random parameters' columns for a batch of iterations.
   *
   * @param batch its number, from 0
   * @param first the number of its first iteration, from 0
   */
  void fill(long seed, int batch, long first, double[][] columns, int size);
}
