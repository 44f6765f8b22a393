package org.qbanodes.table;

import java.util.List;

/** The counted data, with the account of the rows that were not counted. */
public record Observed(StratifiedTable table, List<LeftOut> leftOut) {
  public Observed {
    leftOut = List.copyOf(leftOut);
  }

  public static Observed of(StratifiedTable table) {
    return new Observed(table, List.of());
  }
}
