package org.qbanodes.caveat;

import org.qbanodes.result.Notice;

/** The notices about a correction's assumptions. */
public enum CaveatNotice implements Notice.Kind {
  COMMON_OUTCOME
}
