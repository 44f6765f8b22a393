package org.qbanodes.presentation.page;

import java.util.stream.Collectors;
import org.qbanodes.presentation.text.Sheet;

/** The one way in which a text becomes HTML. No text goes into an attribute. */
final class Markup {
  private Markup() {}

  /** Character for character. */
  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  /** On one line, and without control characters. */
  static String text(String text) {
    return escape(Sheet.printable(text));
  }

  /** With its line breaks. */
  static String lines(String text) {
    return text.lines().map(Markup::text).collect(Collectors.joining("<br>"));
  }

  static String open(String tag, String classes) {
    return "<" + tag + (classes.isEmpty() ? ">" : " class=\"" + classes + "\">");
  }

  static String element(String tag, String classes, String text) {
    return open(tag, classes) + text(text) + "</" + tag + ">";
  }
}
