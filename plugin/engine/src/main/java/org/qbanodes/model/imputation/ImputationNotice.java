package org.qbanodes.model.imputation;

import org.qbanodes.common.result.Notice;

/** The notices about missing covariates. */
public enum ImputationNotice implements Notice.Kind {
  MISSING_INDICATOR,
  FEW_IMPUTATIONS,
  NEVER_RECORDED_IN_GROUP
}
