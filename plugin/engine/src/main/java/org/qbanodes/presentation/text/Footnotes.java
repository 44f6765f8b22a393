package org.qbanodes.presentation.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The notes of one table, each with the sign that marks its cells. */
public final class Footnotes {
  /** No asterisk, which a reader would take for significance. */
  public static final String SIGNS = "†‡§¶";

  private final List<String> notes = new ArrayList<>();

  /** The cell with the sign of its note, unless that is empty. */
  public String mark(String cell, String note) {
    if (note.isEmpty()) {
      return cell;
    }
    if (!notes.contains(note)) {
      notes.add(note);
    }
    return cell + " " + sign(notes.indexOf(note));
  }

  /** Each note after its sign. */
  public List<String> lines() {
    return IntStream.range(0, notes.size()).mapToObj(i -> sign(i) + " " + notes.get(i)).toList();
  }

  private static String sign(int index) {
    return String.valueOf(SIGNS.charAt(index % SIGNS.length())).repeat(1 + index / SIGNS.length());
  }
}
