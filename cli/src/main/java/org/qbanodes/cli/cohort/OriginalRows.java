package org.qbanodes.cli.cohort;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.analysis.sampling.Sample;
import org.qbanodes.cli.command.Console;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;

/** All the columns of the input, to be written beside a sample. */
final class OriginalRows {
  private final List<String> header;
  private final List<OriginalColumn> columns;

  OriginalRows(TableFile table) {
    header = table.header();
    columns = IntStream.range(0, header.size()).mapToObj(OriginalColumn::new).toList();
  }

  void add(TableFile table) {
    for (OriginalColumn column : columns) {
      column.add(table);
    }
  }

  /** The sample's rows: the original columns, and then the added ones. */
  ResultTable join(Sample sample, Console console) {
    List<Column> own = new ArrayList<>();
    for (int i = 0; i < header.size(); i++) {
      String name = header.get(i).isEmpty() ? "column" + (i + 1) : header.get(i);
      own.add(new Column(name, columns.get(i).type()));
    }
    List<String> taken = own.stream().map(Column::name).toList();
    boolean repeated = taken.stream().distinct().count() < taken.size();
    List<Column> all = new ArrayList<>(repeated ? Sample.beside(List.of(), own) : own);
    List<String> names = all.stream().map(Column::name).toList();
    ResultTable added = sample.added();
    all.addAll(Sample.beside(names, added.columns()));
    Sample.renamings(names, added.columns()).forEach(console::warn);
    return ResultTable.lazy(
        added.name(),
        all,
        sample.size(),
        index -> {
          ResultTable.Row row = new ResultTable.Row();
          columns.forEach(column -> column.copy(sample.inputRow(index), row));
          append(added.rows().get(index), added.columns().size(), row);
          return row;
        });
  }

  private static void append(ResultTable.Row from, int cells, ResultTable.Row into) {
    for (int i = 0; i < cells; i++) {
      Object cell = from.get(i);
      if (cell instanceof Long whole) {
        into.integer(whole);
      } else if (cell instanceof Double number) {
        into.number(number);
      } else {
        into.text((String) cell);
      }
    }
  }
}
