package org.qbanodes.data.tabulation;

import org.qbanodes.common.input.Keyed;

/** What becomes of a row with a missing value. */
public enum MissingValues implements Keyed.ByName {
  /** It is left out, and counted by its reason. */
  LEAVE_OUT,
  /** The data are refused. */
  FAIL,
  /** A missing stratum is a level of its own; for any other missing value the row is left out. */
  STRATUM
}
