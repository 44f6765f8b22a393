package org.qbanodes.data.tabulation;

import org.qbanodes.common.input.Keyed;

/** What becomes of a row with a missing value. */
public enum MissingValues implements Keyed {
  /** It is left out, and counted by its reason. */
  LEAVE_OUT("leave-out"),
  /** The data are refused. */
  FAIL("fail"),
  /** A missing stratum is a level of its own; for any other missing value the row is left out. */
  STRATUM("stratum");

  private final String key;

  MissingValues(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
