package org.qbanodes.eventtimes;

import org.qbanodes.result.Notice;

/** The notices about the parameters of an analysis of event times. */
public enum EventTimeNotice implements Notice.Kind {
  IMPOSSIBLE_SCENARIOS,
  UNUSED_ITERATIONS
}
