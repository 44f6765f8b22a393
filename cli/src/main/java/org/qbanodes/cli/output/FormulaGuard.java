package org.qbanodes.cli.output;

import java.util.regex.Pattern;

/**
 * The apostrophe in front of text that a spreadsheet would take for a formula. Text that already
 * looks guarded gets one more, so that {@link #remove} undoes {@link #add} for every text.
 */
public final class FormulaGuard {
  private static final Pattern NUMBER =
      Pattern.compile("[+-](\\d++[.,]?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

  private FormulaGuard() {}

  static String add(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  /** A cell of a text file, as it was before it was guarded. */
  public static String remove(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  private static boolean needsGuard(String text) {
    int apostrophes = 0;
    while (apostrophes < text.length() && text.charAt(apostrophes) == '\'') {
      apostrophes++;
    }
    String start = text.substring(apostrophes).stripLeading();
    return !start.isEmpty()
        && "=+-@＝＋－＠".indexOf(start.charAt(0)) >= 0
        && !NUMBER.matcher(start).matches();
  }
}
