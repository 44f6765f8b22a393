package org.qbanodes.model.imputation;

/**
 * A covariate's recorded values in one arm, beside its imputed ones over all imputations. What
 * would rest on fewer than {@link #FEWEST} people is NaN, so that no person's value can be read.
 *
 * @param level empty for a number; otherwise the means are the shares of this level, and there are
 *     no standard deviations
 */
public record ValueSummary(
    String covariate,
    String level,
    boolean exposed,
    double observedMean,
    double observedDeviation,
    double imputedMean,
    double imputedDeviation) {
  public static final int FEWEST = 5;
}
