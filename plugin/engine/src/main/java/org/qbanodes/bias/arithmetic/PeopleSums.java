package org.qbanodes.bias.arithmetic;

import java.util.Arrays;

/**
 * The people who reach a step, summed for each of the four cells. In person-time too, the last two
 * cells are the non-cases. Whoever owns it fills the arrays again and again.
 *
 * @param people each counted once, whatever their weights
 * @param time their time at risk, likewise
 * @param weightedTime their time at risk, times their weights
 */
public record PeopleSums(double[] people, double[] time, double[] weightedTime) {
  public PeopleSums() {
    this(new double[4], new double[4], new double[4]);
  }

  public void clear() {
    Arrays.fill(people, 0);
    Arrays.fill(time, 0);
    Arrays.fill(weightedTime, 0);
  }
}
