package org.qbanodes.cli.input;

import java.text.Normalizer;
import java.util.regex.Pattern;

/**
 * Numbers as people write them: with a decimal point or comma, and with marks between thousands.
 */
final class NumberText {
  /** The decimal mark of a number that has no mark at all, or of text that is no number. */
  static final char NONE = 0;

  /** The decimal mark of a number such as 1,234, which can be read in two ways. */
  static final char EITHER = '?';

  private static final int MAX_LENGTH = 400;
  private static final int EXACT_DIGITS = 15;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };
  private static final Pattern WITH_POINT = pattern("\\.", ",");
  private static final Pattern WITH_COMMA = pattern(",", "\\.");

  private NumberText() {}

  static boolean isNumber(String text) {
    return !Double.isNaN(parse(text, '.')) || !Double.isNaN(parse(text, ','));
  }

  /** The decimal mark that the text shows: '.', ',', {@link #EITHER} or {@link #NONE}. */
  static char decimalMark(String text) {
    if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
      return NONE;
    }
    boolean point = !Double.isNaN(parse(text, '.'));
    boolean comma = !Double.isNaN(parse(text, ','));
    return point && comma ? EITHER : point ? '.' : comma ? ',' : NONE;
  }

  /** The value with this decimal mark, or NaN if the text is no such number. */
  static double parse(String text, char mark) {
    double plain = parsePlain(text, mark);
    if (!Double.isNaN(plain) || text.length() > MAX_LENGTH || !mayBeNumber(text)) {
      return plain;
    }
    String number = Normalizer.normalize(text, Normalizer.Form.NFKC).strip().replace('−', '-');
    if (!(mark == '.' ? WITH_POINT : WITH_COMMA).matcher(number).matches()) {
      return Double.NaN;
    }
    StringBuilder digits = new StringBuilder();
    for (char c : number.toCharArray()) {
      if (c == mark || "., '’".indexOf(c) < 0) {
        digits.append(c == mark ? '.' : c);
      }
    }
    return Double.parseDouble(digits.toString());
  }

  /** Superscripts and the like would turn into plain digits, and 10² is not 102. */
  private static boolean mayBeNumber(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.getType(c) == Character.OTHER_NUMBER
          || (Character.isLetter(c) && c != 'e' && c != 'E')) {
        return false;
      }
    }
    return true;
  }

  /** The usual case, without allocation: up to 15 digits and a power of ten are both exact. */
  private static double parsePlain(String text, char mark) {
    long digits = 0;
    int count = 0;
    int beforeMark = -1;
    boolean negative = text.startsWith("-");
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
        digits = 10 * digits + c - '0';
        count++;
      } else if (c == mark && beforeMark < 0) {
        beforeMark = count;
      } else {
        return Double.NaN;
      }
    }
    double value =
        count == 0 ? Double.NaN : digits / POWERS[beforeMark < 0 ? 0 : count - beforeMark];
    return negative ? -value : value;
  }

  private static Pattern pattern(String decimal, String thousands) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + thousands + " '’]\\d{3})+(?![eE]))";
    return Pattern.compile(
        "[+-]?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][+-]?\\d+)?");
  }
}
