package org.qbanodes.knime.file;

import java.util.Locale;
import java.util.Set;
import org.qbanodes.common.input.InputException;

/** What a node writes. A file's name must not promise something else. */
public enum ExportFormat {
  REPORT(
      "report",
      Set.of("json", "yaml", "yml"),
      "the report is HTML. Let the name end in .html. For a PDF, print that file from a browser,"
          + " or put this node's view into one of KNIME's reports."),
  PLAN(
      "plan", Set.of("html", "htm"), "a plan is YAML or JSON. Let the name end in .yaml or .json.");

  /** Endings of formats that no node writes. Any ending that names no format may be used. */
  private static final Set<String> FOREIGN =
      Set.of(
          "pdf", "doc", "docx", "odt", "rtf", "xls", "xlsx", "ods", "csv", "ppt", "pptx", "png",
          "jpg", "jpeg", "svg", "zip", "gz");

  /** The name of the output's only column. */
  final String column;

  private final Set<String> othersEndings;
  private final String advice;

  ExportFormat(String column, Set<String> othersEndings, String advice) {
    this.column = column;
    this.othersEndings = othersEndings;
    this.advice = advice;
  }

  void check(String file) {
    String ending = ending(file);
    if (FOREIGN.contains(ending) || othersEndings.contains(ending)) {
      throw new InputException("'" + file + "' ends in ." + ending + ", but " + advice);
    }
  }

  /** What follows the last dot, in lower case; empty without one. */
  static String ending(String file) {
    int dot = file.lastIndexOf('.');
    return dot < 0 ? "" : file.substring(dot + 1).strip().toLowerCase(Locale.ROOT);
  }
}
