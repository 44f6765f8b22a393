package org.qbanodes.simulation;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * How much one parameter moves the headline estimate.
 *
 * @param share its part of its group's share; NaN if the estimate does not vary, or if the group is
 *     too large to be split
 * @param rankCorrelation Spearman's, with the systematic-error estimate, over the first kept draws
 * @param low the parameter's stated 2.5th percentile, and {@code high} its 97.5th
 * @param estimateAtLow with the others at their medians, whatever its correlation with them; NaN if
 *     that is impossible
 */
public record Driver(
    String parameter,
    Group group,
    double share,
    double rankCorrelation,
    double low,
    double high,
    double estimateAtLow,
    double estimateAtHigh) {

  /**
   * What is ranked: a parameter that is drawn on its own, or several that are drawn together.
   *
   * @param rank counts from 1
   * @param share of the variance of the systematic-error estimate, on the log scale for a ratio;
   *     NaN if that does not vary
   * @param from with {@code to}, where the estimate goes while all other groups stay at their
   *     medians: for one parameter, the estimates at its low and its high value; for several, the
   *     estimate's 2.5th and 97.5th percentiles over their joint draws. NaN if that is impossible.
   */
  public record Group(int rank, double share, double from, double to) {}

  /** The drivers of each group, in the order of the ranking. */
  public static List<List<Driver>> byGroup(List<Driver> drivers) {
    return List.copyOf(
        drivers.stream()
            .collect(
                Collectors.groupingBy(
                    driver -> driver.group().rank(), TreeMap::new, Collectors.toList()))
            .values());
  }
}
