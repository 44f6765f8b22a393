package org.qbanodes.knime.table;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.qbanodes.common.Progress;
import org.qbanodes.tabulation.Tabulation;
import org.qbanodes.tabulation.TabulationSettings;

/** Runs the engine's tabulation over a KNIME table. */
public final class Counting {
  private Counting() {}

  /** The position of each of the settings' columns; refuses one that is unknown or unfit. */
  public static int[] locate(TabulationSettings settings, DataTableSpec spec) {
    int[] positions = settings.locate(List.of(spec.getColumnNames()));
    settings.columns().stream()
        .skip(settings.levelColumns())
        .forEach(column -> InputTables.findNumeric(spec, "a count or a time", column));
    return positions;
  }

  /** The tabulation after the last row. */
  public static Tabulation count(
      TabulationSettings settings, BufferedDataTable table, Progress progress) {
    Tabulation tabulation = new Tabulation(settings);
    TableRow.read(table, locate(settings, table.getSpec()), progress, tabulation::add);
    return tabulation;
  }
}
