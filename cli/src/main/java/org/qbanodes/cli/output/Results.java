package org.qbanodes.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Spelling;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.TableLayout;

/**
 * What a command found.
 *
 * @param source makes the tables, if they are asked for: the arrays of the JSON output, of which
 *     CSV gives the first by default
 * @param text writes the same for a reader
 */
public record Results(Supplier<List<ResultTable>> source, Consumer<TextPage> text) {
  private static final String NOTICES = "notices";

  public Results(List<ResultTable> tables, Consumer<TextPage> text) {
    this(() -> tables, text);
  }

  public List<ResultTable> tables() {
    return source.get();
  }

  /** The tables, and after them the notices as one more. */
  public static List<ResultTable> withNotices(List<ResultTable> tables, List<Notice> notices) {
    List<ResultTable> all = new ArrayList<>(tables);
    all.removeIf(table -> table.name().equals(NOTICES));
    all.add(
        new TableLayout<Notice>()
            .text("kind", Notice::kind)
            .text("cause", Notice::cause)
            .text("fix", Notice::fix)
            .table(NOTICES, notices));
    return all;
  }

  /** The table that the user named. */
  public ResultTable table(String name, List<Notice> notices) {
    List<ResultTable> tables = withNotices(tables(), notices);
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
