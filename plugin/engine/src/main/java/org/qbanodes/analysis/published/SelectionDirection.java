package org.qbanodes.analysis.published;

import org.qbanodes.common.input.Keyed;

/**
 * What is known of how being selected goes with the outcome, in both arms alike. If that is known,
 * only one arm's selection can exaggerate a ratio (Smith and VanderWeele 2019).
 */
public enum SelectionDirection implements Keyed.ByName {
  UNKNOWN(""),
  INCREASED_RISK(" of people at higher risk"),
  DECREASED_RISK(" of people at lower risk");

  private final String qualifier;

  SelectionDirection(String qualifier) {
    this.qualifier = qualifier;
  }

  /** What follows the word "selection". */
  String qualifier() {
    return qualifier;
  }

  /** Whether a strength plays no part in the bound. */
  boolean rulesOut(BiasStrength strength) {
    return switch (strength) {
      case SELECTION_EXPOSED, SELECTION_OUTCOME_EXPOSED -> this == DECREASED_RISK;
      case SELECTION_UNEXPOSED, SELECTION_OUTCOME_UNEXPOSED -> this == INCREASED_RISK;
      default -> false;
    };
  }
}
