package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;

/** Prose that is put together sentence by sentence. */
final class Paragraphs {
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  void say(String format, Object... values) {
    sentences.add(format.formatted(values));
  }

  /** Ends the paragraph, unless it is empty. */
  void next() {
    if (!sentences.isEmpty()) {
      paragraphs.add(String.join(" ", sentences));
      sentences.clear();
    }
  }

  List<String> all() {
    next();
    return List.copyOf(paragraphs);
  }
}
