package org.qbanodes.simulation;

/**
 * How much one parameter moves the headline estimate.
 *
 * @param rankCorrelation Spearman's, with the systematic-error estimate, over the first kept draws
 * @param low the parameter's stated 2.5th percentile, and {@code high} its 97.5th
 * @param estimateAtLow with the others at their medians; NaN if that is impossible
 */
public record Driver(
    String parameter,
    double rankCorrelation,
    double low,
    double high,
    double estimateAtLow,
    double estimateAtHigh) {}
