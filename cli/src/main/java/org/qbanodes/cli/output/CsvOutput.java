package org.qbanodes.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.ResultTable;

/**
 * One table as CSV or TSV, at full precision. A missing value is empty. Text that a spreadsheet
 * would take for a formula gets its {@link FormulaGuard}.
 */
public final class CsvOutput {
  /** A spreadsheet that splits at another mark must not find a formula inside a label. */
  private static final QuoteStrategy QUOTE_OTHER_DELIMITERS =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int field, String value) {
          return value.indexOf(',') >= 0 || value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
        }
      };

  private CsvOutput() {}

  public static void write(Writer writer, ResultTable table, char delimiter, boolean byteOrderMark)
      throws IOException {
    if (byteOrderMark) {
      writer.write('\uFEFF');
    }
    CsvWriter csv =
        CsvWriter.builder()
            .fieldSeparator(delimiter)
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(QUOTE_OTHER_DELIMITERS)
            .build(writer);
    String[] cells = new String[table.columns().size()];
    Arrays.setAll(cells, i -> FormulaGuard.add(table.columns().get(i).name()));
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
    return cell instanceof String text
        ? FormulaGuard.add(text)
        : cell == null ? "" : cell.toString();
  }
}
