package org.qbanodes.bias.correction;

import java.util.Locale;
import org.qbanodes.data.table.Design;

/** The cells and the groups of a table in words, as they stand within a sentence. */
public final class CellWords {
  private CellWords() {}

  /** Such as "exposed cases" or "unexposed controls"; cells count from 0. */
  public static String cell(int cell, Design design) {
    return (cell % 2 == 0 ? "exposed " : "unexposed ") + (cell < 2 ? "cases" : noncases(design));
  }

  /** A cell's key as the later part of a longer key, such as "ExposedCases". */
  public static String suffix(int cell, Design design) {
    String key = design.cellNames().get(cell);
    return Character.toUpperCase(key.charAt(0)) + key.substring(1);
  }

  /** For one of {@link Input#ARMS} or {@link Input#OUTCOMES}. */
  public static String group(String suffix, Design design) {
    if (Input.ARMS.contains(suffix)) {
      return "the " + suffix.toLowerCase(Locale.ROOT);
    }
    return Input.OUTCOMES.indexOf(suffix) == 0 ? "cases" : noncases(design);
  }

  /** What the cells beside the cases hold. */
  public static String noncases(Design design) {
    return switch (design) {
      case COHORT -> "non-cases";
      case CASE_CONTROL -> "controls";
      case PERSON_TIME -> "person-time";
    };
  }
}
