package org.qbanodes.analysis.meta;

import org.qbanodes.model.estimate.Estimate;

/**
 * One database's result.
 *
 * @param error the standard error, on the log scale for a ratio; NaN if there is none
 */
public record DatabaseEstimate(String name, Estimate estimate, double error) {
  /** Whether it has the estimate and the standard error that pooling needs. */
  public boolean isUsable() {
    double variance = error * error;
    return Double.isFinite(scaled()) && variance >= 1e-200 && variance <= 1e200;
  }

  double scaled() {
    return estimate.measure().toScale(estimate.value());
  }
}
