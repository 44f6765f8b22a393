package org.qbanodes.analysis.competing;

import org.qbanodes.common.result.Notice;

/** The notices about competing events. */
public enum CompetingNotice implements Notice.Kind {
  NO_CENSORED_VALUE,
  DOUBTFUL_CAUSES,
  MANY_TIES,
  NO_RATIOS_FOR_OTHER_CAUSES,
  FEW_AT_RISK_EARLY,
  NEGATIVE_INCIDENCE,
  BEYOND_FOLLOW_UP,
  CURVES_LEFT_OUT
}
