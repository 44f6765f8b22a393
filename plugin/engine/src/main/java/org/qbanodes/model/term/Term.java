package org.qbanodes.model.term;

/**
 * What one coefficient stands for.
 *
 * @param level empty for a numeric covariate, unless that has several terms
 * @param reference empty unless the covariate is categorical
 */
public record Term(String covariate, String level, String reference) {
  /** Begins the level of each of a spline's terms, which goes on with its number. */
  static final String SPLINE = "spline term ";

  /** "age", "stage=III", or "age, spline term 2". */
  public String name() {
    return level.isEmpty() ? covariate : covariate + (isOfSpline() ? ", " : "=") + level;
  }

  /** Whether it is one of the terms that make a curve, whose ratios mean nothing one by one. */
  public boolean isOfSpline() {
    return isNumeric() && level.contains(SPLINE);
  }

  /** "age", or "stage=III (vs I)". */
  public String label() {
    return isNumeric() ? name() : name() + " (vs " + reference + ")";
  }

  public boolean isNumeric() {
    return reference.isEmpty();
  }
}
