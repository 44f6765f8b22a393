package org.qbanodes.tabulation;

import org.qbanodes.result.Notice;

/** The notices about reading and counting rows. */
public enum TabulationNotice implements Notice.Kind {
  ROWS_LEFT_OUT,
  /** The data lack cases, the exposed or any rows, and the user has asked to go on. */
  EMPTY,
  COUNTS_ADDED_TOGETHER,
  SIMILAR_LEVELS,
  SPELLINGS_MERGED,
  MISSING_AS_LEVEL,
  CENSORING_AS_EVENT,
  SEVERAL_ENDPOINTS,
  FORGOTTEN_COUNT,
  FORGOTTEN_WEIGHT,
  OUTDATED_COLUMN,
  FRACTIONAL_COUNTS,
  WHOLE_WEIGHTS
}
