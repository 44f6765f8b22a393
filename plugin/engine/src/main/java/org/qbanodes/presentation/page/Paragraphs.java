package org.qbanodes.presentation.page;

import java.util.ArrayList;
import java.util.List;

/** Prose that is put together sentence by sentence. */
public final class Paragraphs {
  private final List<String> paragraphs = new ArrayList<>();
  private final List<String> sentences = new ArrayList<>();

  public void say(String format, Object... values) {
    sentences.add(format.formatted(values));
  }

  /** Ends the paragraph, unless it is empty. */
  public void next() {
    if (!sentences.isEmpty()) {
      paragraphs.add(String.join(" ", sentences));
      sentences.clear();
    }
  }

  public List<String> all() {
    next();
    return List.copyOf(paragraphs);
  }
}
