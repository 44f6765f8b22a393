package org.qbanodes.model.estimate;

import org.qbanodes.common.input.Keyed;

/** How the strata are combined into one estimate. */
public enum Pooling implements Keyed.ByName {
  CRUDE("Crude"),
  MANTEL_HAENSZEL("Mantel–Haenszel"),
  STANDARDIZED_EXPOSED("Standardised to the exposed"),
  STANDARDIZED_UNEXPOSED("Standardised to the unexposed"),
  STANDARDIZED_TOTAL("Standardised to everyone");

  private final String label;

  Pooling(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  /** Whether it averages each stratum's own risks, odds or rates. */
  public boolean isStandardized() {
    return this != CRUDE && this != MANTEL_HAENSZEL;
  }
}
