package org.qbanodes.cli.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.qbanodes.analysis.published.RowReader;
import org.qbanodes.cli.command.Console;
import org.qbanodes.cli.input.FileFormat;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.tabulation.RowOptions;
import org.qbanodes.data.tabulation.RowScanner;

/** Hands a file of finished results, a row at a time, to one of the engine's readers. */
final class ResultFile implements RowReader.Cells {
  private final TableFile table;

  private ResultFile(TableFile table) {
    this.table = table;
  }

  /**
   * Reads the rows that the options admit.
   *
   * @param column one that the header may have, by which it is told from a title
   */
  static <T> T read(
      Path file,
      FileFormat format,
      String column,
      RowOptions options,
      Console console,
      Function<List<String>, RowReader<T>> start) {
    RowReader<T> filled =
        TableFile.read(
            file,
            format,
            List.of(column),
            console::warn,
            Progress.NONE,
            table -> {
              RowReader<T> reader = start.apply(table.header());
              ResultFile cells = new ResultFile(table);
              RowScanner screen = new RowScanner(table.header(), List.of(), options, Set.of());
              while (table.next()) {
                if (screen.admits(table::text, 1)) {
                  reader.add(cells);
                }
              }
              screen.check();
              screen.notices().forEach(console::warn);
              return reader;
            });
    return filled.finish(console.progress("Working"));
  }

  @Override
  public String text(int column) {
    return Objects.requireNonNullElse(table.text(column), "");
  }

  @Override
  public double number(int column) {
    return number(table, column);
  }

  /**
   * A cell of the current row; NaN if it is missing. A fit without cases may have written Inf or
   * NaN.
   */
  static double number(TableFile table, int column) {
    String text = table.text(column);
    if (text == null || text.equalsIgnoreCase("NaN")) {
      return Double.NaN;
    }
    if (!Character.isDigit(text.charAt(0)) && text.matches("(?i)[-+]?(inf|infinity|∞)")) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return table.number(column);
  }

  @Override
  public String place() {
    return table.place();
  }
}
