package org.qbanodes.analysis.report;

import org.qbanodes.presentation.page.Page;

/** A page as its reader has it. */
final class Prose {
  private Prose() {}

  /** The texts of the page, with a space for each run of markup, and without its charts. */
  static String of(Page page) {
    return page.compact()
        .replaceAll("(?s)<(script|style|pre)\\b.*?</\\1>", "")
        .replaceAll("\\s*(<[^>]*>\\s*)+", " ");
  }
}
