package org.qbanodes.report;

import java.util.List;
import java.util.stream.Collectors;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.report.text.Digits;

/**
 * The result with which a page begins. It is short enough for the lower panel of KNIME's editor.
 *
 * @param subject what is estimated, such as "Risk ratio, Mantel–Haenszel"
 * @param remark below the lines; it may be empty
 */
record Headline(String subject, List<Line> lines, String remark) {
  /** More lines than this would not be seen without scrolling. */
  static final int MAX_LINES = 4;

  /**
   * One result.
   *
   * @param note a few words, such as what kind of interval it has
   * @param leads whether it stands out
   */
  record Line(String label, String value, String note, boolean leads) {
    /** An estimate; the note is left out if it has no interval. */
    static Line of(String label, Estimate estimate, String interval) {
      String value = Double.isNaN(estimate.value()) ? "no estimate" : Digits.withInterval(estimate);
      return new Line(label, value, estimate.hasInterval() ? interval : "", false);
    }

    /** The limits of several estimates, with the note that says what they are. */
    static Line range(String label, Estimate range) {
      String value = range.hasInterval() ? Digits.interval(range) : "no estimate";
      return new Line(label, value, range.note(), false);
    }

    Line leading() {
      return new Line(label, value, note, true);
    }

    private String html() {
      String classes = leads ? "lead" : "";
      return Markup.element("dt", classes, label)
          + Markup.element("dd", classes, value)
          + Markup.element("dd", "", note);
    }
  }

  /**
   * Results of equal standing, as many as there is room for.
   *
   * @param things what they are, in the plural
   */
  static Headline ofPeers(String subject, List<Line> lines, String things, String remark) {
    String more =
        lines.size() > MAX_LINES
            ? "These are the first %s of %s %s. "
                .formatted(MAX_LINES, Digits.count(lines.size()), things)
            : "";
    return new Headline(
        subject,
        lines.stream().limit(MAX_LINES).map(Line::leading).toList(),
        (more + remark).strip());
  }

  /** Such as "95% confidence interval". */
  static String confidence(double level) {
    return Digits.level(level) + " confidence interval";
  }

  String html() {
    return "<section class=\"headline\">"
        + Markup.element("p", "", subject)
        + lines.stream().map(Line::html).collect(Collectors.joining("", "<dl>", "</dl>"))
        + (remark.isEmpty() ? "" : Markup.element("p", "", remark))
        + "</section>";
  }
}
