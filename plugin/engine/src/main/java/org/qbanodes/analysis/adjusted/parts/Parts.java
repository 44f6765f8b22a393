package org.qbanodes.analysis.adjusted.parts;

import java.util.List;
import org.qbanodes.analysis.adjusted.PartKind;

/** The one place that lists the optional parts of an adjusted result. */
public final class Parts {
  /** In the order in which they are made and shown. */
  public static final List<PartKind> ALL = List.of();

  private Parts() {}
}
