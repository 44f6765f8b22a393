package org.qbanodes.adjusted.equation;

import org.qbanodes.result.Notice;

/** The notices about propensity weights. */
public enum EquationNotice implements Notice.Kind {
  POOR_BALANCE,
  POOR_OVERLAP,
  PROPENSITY_IN_CASE_CONTROL
}
