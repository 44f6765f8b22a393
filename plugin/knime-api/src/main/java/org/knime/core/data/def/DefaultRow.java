package org.knime.core.data.def;

import java.util.List;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.RowKey;

public class DefaultRow implements DataRow {
  public DefaultRow(RowKey key, List<DataCell> cells) {}

  @Override
  public native DataCell getCell(int index);

  @Override
  public native RowKey getKey();

  @Override
  public native int getNumCells();
}
