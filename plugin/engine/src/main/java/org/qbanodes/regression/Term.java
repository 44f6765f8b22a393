package org.qbanodes.regression;

/**
 * What one coefficient stands for.
 *
 * @param level empty for a numeric covariate, as is {@code reference}
 */
record Term(String covariate, String level, String reference) {
  /** "age", or "stage=III". */
  String name() {
    return level.isEmpty() ? covariate : covariate + "=" + level;
  }
}
