package org.qbanodes.report;

import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.common.Notice;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Sheet;

/**
 * A view or a report: one HTML file that needs nothing else.
 *
 * @param compact the file without the chart library, which is a megabyte. A node saves this.
 */
public record Page(String compact) {
  static final String LIBRARY = "<script id=\"library\"></script>";
  static final String END_OF_WARNINGS = "</ul><!-- warnings -->";

  /** The whole file, to be written as UTF-8. */
  public String html() {
    int at = compact.indexOf(LIBRARY);
    return at < 0
        ? compact
        : compact.substring(0, at)
            + "<script>"
            + Assets.library()
            + "</script>"
            + compact.substring(at + LIBRARY.length());
  }

  /** The page with these warnings at its top, each once. */
  public Page withWarnings(List<Notice> warnings) {
    String items =
        warnings.stream()
            .distinct()
            .map(
                warning ->
                    "<li>"
                        + Html.escape(Sheet.printable(CommonText.inWords(warning.text())))
                        + "</li>")
            .filter(item -> !compact.contains(item))
            .collect(Collectors.joining());
    return new Page(compact.replace(END_OF_WARNINGS, items + END_OF_WARNINGS));
  }
}
