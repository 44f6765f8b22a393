package org.qbanodes.published;

import org.qbanodes.common.Notice;

/** The notices about estimates that have no table. */
public enum EstimateNotice implements Notice.Kind {
  TAKEN_AT_MEDIANS
}
