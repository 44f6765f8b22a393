package org.qbanodes.analysis.simex;

import org.qbanodes.common.result.Notice;

/** The notices about a correction by SIMEX. */
public enum SimexNotice implements Notice.Kind {
  LARGE_ERROR,
  EXACT_CENSORING,
  NEGATIVE_VARIANCE,
  FEW_REPLICATES,
  MANY_TIES
}
