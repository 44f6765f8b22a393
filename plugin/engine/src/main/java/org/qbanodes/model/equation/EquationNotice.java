package org.qbanodes.model.equation;

import org.qbanodes.common.result.Notice;

/** The notices about a model's equations. */
public enum EquationNotice implements Notice.Kind {
  NO_CORRECTED_CASES,
  FEW_LEFT_AT_RISK,
  MATCHED_SETS,
  POOR_BALANCE,
  POOR_OVERLAP,
  PROPENSITY_IN_CASE_CONTROL
}
