package org.qbanodes.analysis.eventtimes;

import org.qbanodes.common.input.InputException;

/** The limit on the groups that each have a curve of cumulative incidence. */
public final class CurveGroups {
  private static final int MAX = 20;

  private CurveGroups() {}

  public static void requireFew(String column, int levels) {
    if (levels > MAX) {
      throw new InputException(
          "'%s' has %s levels, and there can be curves for at most %s groups. Merge levels, or choose another column."
              .formatted(column, levels, MAX));
    }
  }
}
