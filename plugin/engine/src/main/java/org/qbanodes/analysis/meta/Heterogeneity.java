package org.qbanodes.analysis.meta;

/**
 * How much the databases differ, beyond chance.
 *
 * @param q Cochran's statistic, with its {@code df} and {@code p}
 * @param tau2 the variance of the true effects, on the log scale for a ratio, by REML
 * @param tau2Lower with {@code tau2Upper}, its Q-profile confidence interval
 * @param i2 τ² as a share of itself plus the typical sampling variance (Higgins and Thompson 2002)
 */
public record Heterogeneity(
    double q, int df, double p, double tau2, double tau2Lower, double tau2Upper, double i2) {}
