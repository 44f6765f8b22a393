package org.qbanodes.simulation;

import org.qbanodes.common.input.Keyed;

/** How a simulation adds sampling error to the systematic error. */
public enum RandomError implements Keyed.ByName {
  /** Redraws the observed counts, and runs the whole chain on the redrawn table. */
  RESAMPLE,
  /** Subtracts z times the observed estimate's standard error (Lash, Fox and Fink 2009). */
  CONVENTIONAL,
  /** Moves people between cells by binomial draws (Fox, MacLehose and Lash 2023). */
  RECLASSIFY
}
