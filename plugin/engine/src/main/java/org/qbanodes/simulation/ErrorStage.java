package org.qbanodes.simulation;

import org.qbanodes.common.input.Keyed;

/** Which errors a simulated distribution holds. */
public enum ErrorStage implements Keyed {
  RANDOM("random", "Random error only"),
  SYSTEMATIC("systematic", "Systematic error only"),
  TOTAL("total", "Total error");

  private final String key;
  private final String label;

  ErrorStage(String key, String label) {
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
}
