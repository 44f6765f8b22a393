package org.qbanodes.analysis.competing;

import org.qbanodes.common.input.Keyed;

/** What an event is put down to. */
public enum Cause implements Keyed.ByName {
  OF_INTEREST,
  OTHER
}
