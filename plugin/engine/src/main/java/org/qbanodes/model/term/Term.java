package org.qbanodes.model.term;

/**
 * What one coefficient stands for.
 *
 * @param level empty for a numeric covariate, as is {@code reference}
 */
public record Term(String covariate, String level, String reference) {
  /** "age", or "stage=III". */
  public String name() {
    return level.isEmpty() ? covariate : covariate + "=" + level;
  }

  /** "age", or "stage=III (vs I)". */
  public String label() {
    return isNumeric() ? name() : name() + " (vs " + reference + ")";
  }

  public boolean isNumeric() {
    return reference.isEmpty();
  }
}
