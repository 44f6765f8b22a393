package org.qbanodes.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.ResultTable;

/**
 * One table as CSV, at full precision. A missing value is empty. Text that a spreadsheet would take
 * for a formula gets an apostrophe in front.
 */
public final class CsvOutput {
  private static final Pattern NUMBER =
      Pattern.compile("[+-](\\d+[.,]?\\d*|\\.\\d+)([eE][+-]?\\d+)?");

  /** A spreadsheet that splits at semicolons or tabs must not find a formula inside a label. */
  private static final QuoteStrategy QUOTE_OTHER_DELIMITERS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private CsvOutput() {}

  public static void write(Writer writer, ResultTable table, boolean byteOrderMark)
      throws IOException {
    if (byteOrderMark) {
      writer.write('\uFEFF');
    }
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTE_OTHER_DELIMITERS)
            .build(writer);
    String[] cells = new String[table.columns().size()];
    Arrays.setAll(cells, i -> asText(table.columns().get(i).name()));
    csv.writeRecord(cells);
    for (ResultTable.Row row : table.rows()) {
      for (int i = 0; i < cells.length; i++) {
        cells[i] = cell(row.get(i));
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }

  private static String cell(@Nullable Object cell) {
    if (cell instanceof Double number) {
      boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
      return whole ? Long.toString(number.longValue()) : NumberOutput.toString(number, true);
    }
    return cell instanceof String text ? asText(text) : cell == null ? "" : cell.toString();
  }

  private static String asText(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0;
    return formula && !NUMBER.matcher(start).matches() ? "'" + text : text;
  }
}
