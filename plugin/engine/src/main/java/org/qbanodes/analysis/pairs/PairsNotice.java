package org.qbanodes.analysis.pairs;

import org.qbanodes.common.result.Notice;

/** The notices about matched pairs. */
public enum PairsNotice implements Notice.Kind {
  NO_DISCORDANT_PAIRS,
  SMALL_COUNTS
}
