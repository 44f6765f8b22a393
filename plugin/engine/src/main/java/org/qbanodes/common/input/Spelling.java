package org.qbanodes.common.input;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.IntStream;

/** Suggests the name that a user meant. */
public final class Spelling {
  private static final int MAX_EDITS = 2;

  private Spelling() {}

  /** " Did you mean 'x'?" if one of the known names is close, and otherwise nothing. */
  public static String hint(String given, Collection<String> known) {
    String hint = "";
    int best = MAX_EDITS + 1;
    for (String name : known) {
      int edits = edits(given.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
      if (edits < best) {
        best = edits;
        hint = " Did you mean '" + name + "'?";
      }
    }
    return hint;
  }

  /** Levenshtein's distance. */
  private static int edits(String from, String to) {
    if (Math.abs(from.length() - to.length()) > MAX_EDITS) {
      return Integer.MAX_VALUE;
    }
    int[] row = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
