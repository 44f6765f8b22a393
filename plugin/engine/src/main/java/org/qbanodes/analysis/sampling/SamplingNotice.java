package org.qbanodes.analysis.sampling;

import org.qbanodes.common.result.Notice;

/** The notices about drawing a sample. */
public enum SamplingNotice implements Notice.Kind {
  NO_SEED,
  COLUMN_RENAMED,
  MORE_CASES_THAN_ASKED,
  EVERY_ROW_SAMPLED,
  EMPTY_SETS,
  SHORT_SETS
}
