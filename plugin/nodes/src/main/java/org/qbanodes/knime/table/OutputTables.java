package org.qbanodes.knime.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataColumnSpecCreator;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DataType;
import org.knime.core.data.RowKey;
import org.knime.core.data.def.DefaultRow;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.BufferedDataContainer;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.ExecutionContext;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;

/** Makes KNIME tables. */
public final class OutputTables {
  private static final int ROWS_BETWEEN_REPORTS = 256;

  private OutputTables() {}

  public static DataTableSpec spec(List<Column> columns) {
    return append(Stream.empty(), columns);
  }

  /** The new columns after the given ones. */
  public static DataTableSpec append(Stream<DataColumnSpec> first, List<Column> columns) {
    Stream<DataColumnSpec> added =
        columns.stream()
            .map(column -> new DataColumnSpecCreator(column.name(), type(column)).createSpec());
    return new DataTableSpec(Stream.concat(first, added).toArray(DataColumnSpec[]::new));
  }

  private static DataType type(Column column) {
    return switch (column.type()) {
      case TEXT -> StringCell.TYPE;
      case NUMBER -> DoubleCell.TYPE;
      case INTEGER -> LongCell.TYPE;
    };
  }

  public static List<DataCell> cells(ResultTable table, int index) {
    ResultTable.Row row = table.rows().get(index);
    List<DataCell> cells = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      Object value = row.get(i);
      cells.add(
          value == null
              ? DataType.getMissingCell()
              : switch (table.columns().get(i).type()) {
                case TEXT -> new StringCell((String) value);
                case NUMBER -> new DoubleCell(((Number) value).doubleValue());
                case INTEGER -> new LongCell((Long) value);
              });
    }
    return cells;
  }

  public static BufferedDataTable write(
      ExecutionContext context,
      DataTableSpec spec,
      int size,
      IntFunction<List<DataCell>> row,
      Progress progress) {
    BufferedDataContainer container = context.createDataContainer(spec);
    try {
      for (int i = 0; i < size; i++) {
        if (i % ROWS_BETWEEN_REPORTS == 0) {
          progress.report((double) i / size);
        }
        container.addRowToTable(new DefaultRow(RowKey.createRowKey((long) i), row.apply(i)));
      }
    } finally {
      container.close();
    }
    return container.getTable();
  }
}
