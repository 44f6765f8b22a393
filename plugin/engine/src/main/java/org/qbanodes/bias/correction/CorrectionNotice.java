package org.qbanodes.bias.correction;

import org.qbanodes.common.result.Notice;

/** The notices about how corrections are stated. */
public enum CorrectionNotice implements Notice.Kind {
  CHANGES_NOTHING,
  SHARED_PREDICTIVE_VALUE,
  PER_PERSON_PARAMETER,
  CONSTANT_PREDICTIVE_VALUES,
  MISSED_CASES,
  TIME_OF_CASES
}
