package org.qbanodes.analysis.validation;

import java.util.List;
import org.qbanodes.common.input.Keyed;

/** How the people of a validation study were chosen, which decides what it can estimate. */
public enum Sampling implements Keyed.ByName {
  RANDOM("at random"),
  RECORDED("by their recorded status"),
  TRUTH("by their true status");

  private final String words;

  Sampling(String words) {
    this.words = words;
  }

  /** As it follows "chosen". */
  public String words() {
    return words;
  }

  /** The most that such a study can estimate. */
  public List<Quantity> quantities() {
    return this == TRUTH
        ? List.of(Quantity.SENSITIVITY, Quantity.SPECIFICITY)
        : List.of(Quantity.values());
  }

  /** Whether a quantity is a plain share of the people who were checked. */
  public boolean counts(Quantity quantity) {
    return this == RANDOM || quantity.isPredictive() == (this == RECORDED);
  }
}
