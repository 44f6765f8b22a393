package org.qbanodes.model.study;

import org.qbanodes.common.result.Notice;

/** The notices about a study's results. */
public enum StudyNotice implements Notice.Kind {
  IMPOSSIBLE_MEDIANS,
  IMPOSSIBLE_SCENARIOS,
  HALF_ADDED,
  SPARSE_STRATA,
  EMPTY_TABLE,
  EMPTY_ARMS,
  WEIGHTS_AND_EXPOSURE,
  WEIGHTS_AND_HEAD_COUNTS
}
