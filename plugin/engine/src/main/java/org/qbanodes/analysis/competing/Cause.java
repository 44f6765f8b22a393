package org.qbanodes.analysis.competing;

import org.qbanodes.common.input.Keyed;

/** What an event is put down to. */
public enum Cause implements Keyed {
  OF_INTEREST("of-interest"),
  OTHER("other");

  private final String key;

  Cause(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }
}
