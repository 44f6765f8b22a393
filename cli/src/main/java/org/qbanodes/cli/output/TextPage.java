package org.qbanodes.cli.output;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Sheet;

/** Text for a terminal: headings, wrapped paragraphs and tables that stay aligned in Japanese. */
public final class TextPage implements Sheet {
  /** The rows that a table shows unless the user asks for it by name. */
  private static final int USUAL_ROWS = 30;

  private static final int USUAL_STRATA = 20;

  private static final int WIDTH = 100;
  private static final String INDENT = "  ";

  private final Writer writer;
  private final UnaryOperator<String> words;
  private boolean gapNeeded;

  public TextPage(Writer writer) {
    this(writer, text -> text);
  }

  /** A page that names settings in these words. */
  public TextPage(Writer writer, UnaryOperator<String> words) {
    this.writer = writer;
    this.words = words;
  }

  @Override
  public TextPage heading(String text) {
    gap();
    String heading = Sheet.printable(text);
    line(heading);
    line("-".repeat(Math.min(WIDTH, width(heading))));
    gapNeeded = false;
    return this;
  }

  /** A paragraph, after an empty line unless it follows a heading. */
  @Override
  public TextPage paragraph(String text) {
    gap();
    return wrapped("", text);
  }

  @Override
  public TextPage note(String text) {
    return wrapped(INDENT, text);
  }

  @Override
  public TextPage item(String text) {
    return wrapped(INDENT + "- ", text);
  }

  @Override
  public TextPage grid(String alignment, List<String> header, List<List<String>> rows) {
    if (header.stream().noneMatch(cell -> cell.contains("\n"))) {
      return grid(alignment, header, rows.size(), rows::get);
    }
    List<String> upper =
        header.stream().map(cell -> cell.substring(0, Math.max(0, cell.indexOf('\n')))).toList();
    List<String> lower =
        header.stream().map(cell -> cell.substring(cell.indexOf('\n') + 1)).toList();
    return grid(alignment, upper, rows.size() + 1, row -> row == 0 ? lower : rows.get(row - 1));
  }

  /** A result table as it is, cut to {@link #USUAL_ROWS}. */
  public TextPage table(ResultTable table) {
    return table(table, USUAL_ROWS);
  }

  public TextPage table(ResultTable table, int maxRows) {
    StringBuilder alignment = new StringBuilder();
    table.columns().forEach(c -> alignment.append(c.type() == Column.Type.TEXT ? 'l' : 'r'));
    int shown = Math.min(maxRows, table.rows().size());
    grid(
        alignment.toString(),
        table.columns().stream().map(Column::name).toList(),
        shown,
        index -> cells(table, table.rows().get(index)));
    return more(shown, table.rows().size(), "rows", table.name());
  }

  @Override
  public int maxRows() {
    return USUAL_ROWS;
  }

  @Override
  public int maxStrata() {
    return USUAL_STRATA;
  }

  @Override
  public TextPage more(int shown, int total, String things, String table) {
    return shown >= total
        ? this
        : note(
            "... the first %s of %s %s. For all of them, add: --table %s --format csv"
                .formatted(Digits.count(shown), Digits.count(total), things, table));
  }

  private static List<String> cells(ResultTable table, ResultTable.Row row) {
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < table.columns().size(); i++) {
      cells.add(cell(row.get(i), table.columns().get(i).type()));
    }
    return cells;
  }

  private static String cell(@Nullable Object cell, Column.Type type) {
    if (cell == null) {
      return type == Column.Type.TEXT ? "" : Digits.MISSING;
    }
    return cell instanceof Double number ? Digits.plain(number) : cell.toString();
  }

  /** Asks for each row twice, so that a long table is never held in memory. */
  private TextPage grid(
      String alignment, List<String> header, int size, IntFunction<List<String>> rows) {
    int[] widths = new int[header.size()];
    for (int index = -1; index < size; index++) {
      List<String> row = index < 0 ? header : rows.apply(index);
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], width(words.apply(row.get(i))));
      }
    }
    gap();
    for (int index = -1; index < size; index++) {
      List<String> row = index < 0 ? header : rows.apply(index);
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - width(words.apply(row.get(i))));
        boolean left = alignment.charAt(Math.min(i, alignment.length() - 1)) == 'l';
        String cell = Sheet.printable(words.apply(row.get(i)));
        if (widths[i] > 0) {
          line.append(line.isEmpty() ? INDENT : "   ")
              .append(left ? cell + padding : padding + cell);
        }
      }
      line(line.toString().stripTrailing());
    }
    return this;
  }

  private TextPage wrapped(String indent, String text) {
    StringBuilder line = new StringBuilder(indent);
    int used = 0;
    for (String word : Sheet.printable(words.apply(text)).split(" ")) {
      if (used > 0 && indent.length() + used + 1 + width(word) > WIDTH) {
        line(line.toString());
        line = new StringBuilder(" ".repeat(indent.length()));
        used = 0;
      }
      line.append(used > 0 ? " " : "").append(word);
      used += width(word) + (used > 0 ? 1 : 0);
    }
    line(line.toString());
    return this;
  }

  /** Terminal cells: two for an East Asian wide character or an emoji, none for an accent. */
  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      int c = text.codePointAt(i);
      boolean mark =
          c >= 0x300 && (Character.getType(c) == Character.NON_SPACING_MARK || c == 0x200D);
      width += mark ? 0 : isWide(c) ? 2 : 1;
    }
    return width;
  }

  private static boolean isWide(int c) {
    return (c >= 0x1100 && c <= 0x115F)
        || (c >= 0x2E80 && c <= 0xA4CF)
        || (c >= 0xAC00 && c <= 0xD7A3)
        || (c >= 0xF900 && c <= 0xFAFF)
        || (c >= 0xFE30 && c <= 0xFE6F)
        || (c >= 0xFF00 && c <= 0xFF60)
        || (c >= 0xFFE0 && c <= 0xFFE6)
        || (c >= 0x1F300 && c <= 0x1FAFF)
        || (c >= 0x20000 && c <= 0x3FFFD);
  }

  private void gap() {
    if (gapNeeded) {
      line("");
    }
  }

  private void line(String text) {
    try {
      writer.append(text).append('\n');
      gapNeeded = true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
