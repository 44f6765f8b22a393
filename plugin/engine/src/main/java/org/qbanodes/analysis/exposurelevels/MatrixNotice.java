package org.qbanodes.analysis.exposurelevels;

import org.qbanodes.common.result.Notice;

/** The notices about an exposure with several levels. */
public enum MatrixNotice implements Notice.Kind {
  SMALL_COUNTS,
  CHANGES_NOTHING
}
