package org.qbanodes.analysis.validation;

import org.qbanodes.common.result.Notice;

/** The notices about a validation study, and about a correction that takes its results. */
public enum ValidationNotice implements Notice.Kind {
  ACCURACY_INCOMPLETE,
  SAMPLING_CONTRADICTED,
  SAMPLE_AS_COHORT,
  SHARES_DISAGREE,
  WORSE_THAN_CHANCE,
  PREDICTIVE_VALUES_CARRIED,
  VALIDATION_MISMATCH,
  PRIOR_SETS_ACCURACY
}
