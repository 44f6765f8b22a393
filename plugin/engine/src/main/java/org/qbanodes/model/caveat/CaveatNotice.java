package org.qbanodes.model.caveat;

import org.qbanodes.common.result.Notice;

/** The notices about a correction's assumptions. */
public enum CaveatNotice implements Notice.Kind {
  COMMON_OUTCOME
}
