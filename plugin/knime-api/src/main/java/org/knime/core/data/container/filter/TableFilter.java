package org.knime.core.data.container.filter;

public final class TableFilter {
  private TableFilter() {}

  public static native TableFilter materializeCols(int... indices);
}
