package org.qbanodes.model.estimate;

import org.qbanodes.common.input.Keyed;

/** How the strata are combined into one estimate. */
public enum Pooling implements Keyed {
  CRUDE("crude", "Crude"),
  MANTEL_HAENSZEL("mantel-haenszel", "Mantel–Haenszel"),
  STANDARDIZED_EXPOSED("standardized-exposed", "Standardised to the exposed"),
  STANDARDIZED_UNEXPOSED("standardized-unexposed", "Standardised to the unexposed"),
  STANDARDIZED_TOTAL("standardized-total", "Standardised to everyone");

  private final String key;
  private final String label;

  Pooling(String key, String label) {
    this.key = key;
    this.label = label;
  }

  @Override
  public String key() {
    return key;
  }

  public String label() {
    return label;
  }

  /** Whether it averages each stratum's own risks, odds or rates. */
  public boolean isStandardized() {
    return this != CRUDE && this != MANTEL_HAENSZEL;
  }
}
