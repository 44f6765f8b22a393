package org.qbanodes.cli.output;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.qbanodes.common.InputException;
import org.qbanodes.common.ResultTable;
import org.qbanodes.common.Spelling;

/**
 * What a command found.
 *
 * @param source makes the tables, if they are asked for: the arrays of the JSON output, of which
 *     CSV gives the first by default
 * @param text writes the same for a reader
 */
public record Results(Supplier<List<ResultTable>> source, Consumer<TextPage> text) {
  public Results(List<ResultTable> tables, Consumer<TextPage> text) {
    this(() -> tables, text);
  }

  public List<ResultTable> tables() {
    return source.get();
  }

  /** The table that the user named. */
  public ResultTable table(String name) {
    List<ResultTable> tables = tables();
    for (ResultTable table : tables) {
      if (table.name().equalsIgnoreCase(name)) {
        return table;
      }
    }
    List<String> names = tables.stream().map(ResultTable::name).toList();
    throw new InputException(
        "These results have no table '%s'.%s The tables are %s."
            .formatted(name, Spelling.hint(name, names), String.join(", ", names)));
  }
}
