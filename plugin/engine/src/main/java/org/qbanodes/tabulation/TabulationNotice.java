package org.qbanodes.tabulation;

import org.qbanodes.common.Notice;

/** The notices about counting rows. */
public enum TabulationNotice implements Notice.Kind {
  ROWS_LEFT_OUT,
  COUNTS_ADDED_TOGETHER,
  SIMILAR_LEVELS
}
