package org.qbanodes.analysis.eventtimes;

import org.qbanodes.common.result.Notice;

/** The notices about the parameters of an analysis of event times. */
public enum EventTimeNotice implements Notice.Kind {
  IMPOSSIBLE_SCENARIOS,
  UNUSED_ITERATIONS
}
