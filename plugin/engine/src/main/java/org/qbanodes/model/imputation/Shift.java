package org.qbanodes.model.imputation;

/**
 * A departure from missing at random, by recorded arm. It is added to the imputed values of a
 * number, or to the log odds of a level.
 *
 * @param level whose log odds are shifted; empty for a number, for yes, or for the higher levels
 */
public record Shift(String column, String level, double exposed, double unexposed) {
  double of(boolean isExposed) {
    return isExposed ? exposed : unexposed;
  }
}
