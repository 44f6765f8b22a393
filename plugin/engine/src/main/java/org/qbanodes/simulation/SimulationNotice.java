package org.qbanodes.simulation;

import org.qbanodes.common.result.Notice;

/** The notices about a simulation. */
public enum SimulationNotice implements Notice.Kind {
  MANY_DISCARDS,
  RECLASSIFIED_SPARSE_STRATA,
  NO_INTERVAL
}
