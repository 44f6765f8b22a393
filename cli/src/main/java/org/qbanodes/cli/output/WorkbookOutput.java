package org.qbanodes.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.ResultTable;

/**
 * An xlsx workbook with a sheet for each table. Numbers have full precision, text is never a
 * formula, and a missing value is an empty cell. Excel has no infinite number, so that is text.
 */
public final class WorkbookOutput {
  private static final int MAX_TEXT = 32_767;
  private static final int ROWS_IN_MEMORY = 2000;

  private WorkbookOutput() {}

  public static void write(OutputStream stream, List<ResultTable> tables) throws IOException {
    tables.forEach(WorkbookOutput::checkSize);
    Workbook workbook = new Workbook(stream, "qba", null);
    for (ResultTable table : tables) {
      fill(workbook.newWorksheet(table.name()), table);
    }
    workbook.finish();
  }

  private static void checkSize(ResultTable table) {
    if (table.rows().size() >= Worksheet.MAX_ROWS || table.columns().size() > Worksheet.MAX_COLS) {
      throw tooLarge(
          "The table '" + table.name() + "' has more rows or columns than a sheet holds");
    }
  }

  private static void fill(Worksheet sheet, ResultTable table) throws IOException {
    sheet.freezePane(0, 1);
    for (int column = 0; column < table.columns().size(); column++) {
      put(sheet, 0, column, table.columns().get(column).name());
      sheet.style(0, column).bold().set();
    }
    int number = 0;
    for (ResultTable.Row row : table.rows()) {
      number++;
      for (int column = 0; column < table.columns().size(); column++) {
        put(sheet, number, column, row.get(column));
      }
      if (number % ROWS_IN_MEMORY == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      sheet.value(row, column, number);
    } else if (cell instanceof Long whole && Math.abs(whole) < 1e15) {
      sheet.value(row, column, whole);
    } else if (cell != null) {
      // Also a long seed, which Excel would round to 15 digits.
      String text = cell.toString();
      if (text.length() > MAX_TEXT) {
        throw tooLarge("The table '" + sheet.getName() + "' has a longer text than a cell holds");
      }
      sheet.value(row, column, text);
    }
  }

  private static InputException tooLarge(String problem) {
    return new InputException(problem + " in Excel. Write it to a .csv file.");
  }
}
