package org.qbanodes.cli.cohort;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;

/**
 * One column of the input, kept to be written beside a sample. Numbers are written with a decimal
 * point, like the added columns. Codes such as 007 and 250.00 stay as they are.
 */
final class OriginalColumn {
  private static final Pattern PLAIN = Pattern.compile("[+-]?\\d*\\.?\\d*([eE][+-]?\\d+)?");
  private static final int EXACT_DIGITS = 15;

  private final int position;
  private final StringBuilder texts = new StringBuilder();
  private int[] ends = new int[64];
  private double[] numbers = new double[64];
  private int size;
  private boolean allNumbers = true;
  private boolean hasCodes;
  private boolean hasLocalNumbers;

  OriginalColumn(int position) {
    this.position = position;
  }

  void add(TableFile table) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, size + size / 2);
      numbers = allNumbers ? Arrays.copyOf(numbers, ends.length) : new double[0];
    }
    String text = table.text(position);
    if (text != null) {
      texts.append(text);
    }
    if (allNumbers) {
      numbers[size] = text == null ? Double.NaN : number(table, text);
    }
    ends[size++] = texts.length();
  }

  private double number(TableFile table, String text) {
    double number;
    try {
      number = table.number(position);
    } catch (InputException notANumber) {
      allNumbers = false;
      return Double.NaN;
    }
    boolean point = text.indexOf('.') >= 0;
    hasCodes |=
        (text.length() > 1 && text.charAt(0) == '0' && Character.isDigit(text.charAt(1)))
            || text.charAt(0) == '+'
            || text.indexOf(' ') >= 0
            || text.indexOf('E') >= 0 && !text.contains("E-") && !text.contains("E+")
            || (point ? text.endsWith("0") : text.length() > EXACT_DIGITS);
    // A point before exactly three digits may have stood for thousands.
    boolean thousands = point && text.lastIndexOf('.') == text.length() - 4;
    hasLocalNumbers |=
        text.indexOf(',') >= 0
            || (thousands
                && !(PLAIN.matcher(text).matches() && Double.parseDouble(text) == number));
    return number;
  }

  Column.Type type() {
    return allNumbers && (hasLocalNumbers || !hasCodes) ? Column.Type.NUMBER : Column.Type.TEXT;
  }

  void copy(int row, ResultTable.Row into) {
    if (type() == Column.Type.NUMBER) {
      into.number(numbers[row]);
    } else {
      into.text(texts.substring(row == 0 ? 0 : ends[row - 1], ends[row]));
    }
  }
}
