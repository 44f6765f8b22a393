package org.qbanodes.simulation;

import org.qbanodes.common.input.Keyed;

/** Which errors a simulated distribution holds. */
public enum ErrorStage implements Keyed.ByName {
  RANDOM("Random error only"),
  SYSTEMATIC("Systematic error only"),
  TOTAL("Total error");

  private final String label;

  ErrorStage(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
