package org.qbanodes.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.qbanodes.common.Notice;
import org.qbanodes.report.chart.Chart;
import org.qbanodes.report.text.Digits;
import org.qbanodes.report.text.Footnotes;
import org.qbanodes.report.text.Sheet;

/** Builds a page. All markup is made here, and every text that comes in is escaped. */
final class Html implements Sheet {
  /** The most rows of a forest plot or of a table of strata: 200, each split by a confounder. */
  static final int MAX_STRATA = 400;

  private static final int MAX_ROWS = 100;

  /** A table with more rows than this may run over the end of a printed page. */
  private static final int UNBROKEN_ROWS = 15;

  /** With so many columns, a first one whose names are not short claims its share of the width. */
  private static final int CROWDED_COLUMNS = 7;

  private static final int SHORT_NAME = 12;

  /** The browser is told to fetch nothing, whatever the page may hold. */
  private static final String POLICY =
      "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:";

  /** A number, perhaps with its measure and interval, which should stay on one line. */
  private static final Pattern NUMERIC =
      Pattern.compile("([A-Z]{2,3} )?[-–<>∞\\d][-–∞\\d.,%e() to" + Footnotes.SIGNS + "]{0,44}");

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private String caption = "";
  private String band = "";
  private int tables;
  private int figures;

  Html(String title, String subtitle) {
    this.title = title;
    element("h1", "", title);
    if (!subtitle.isEmpty()) {
      element("p", "subtitle", subtitle);
    }
    body.append("<ul class=\"warnings\">").append(Page.END_OF_WARNINGS).append('\n');
  }

  static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  @Override
  public Html heading(String text) {
    return element("h2", "", text);
  }

  Html subheading(String text) {
    return element("h3", "", text);
  }

  @Override
  public Html paragraph(String text) {
    return element("p", "", text);
  }

  @Override
  public Html note(String text) {
    return element("p", "note", text);
  }

  @Override
  public Html item(String text) {
    return element("p", "item", text);
  }

  /** A statement that the reader must not miss. */
  Html caveat(String text) {
    return element("p", "caveat", text);
  }

  /** The user's own words, with their line breaks, after a label. */
  Html quotation(String label, String text) {
    body.append("<blockquote><b>").append(clean(label)).append("</b> ");
    body.append(lines(text.strip()));
    body.append("</blockquote>\n");
    return this;
  }

  @Override
  public Html caption(String text) {
    caption = text;
    return this;
  }

  /** A line across the top of the next table, such as the name of its stratum. */
  void band(String text) {
    band = text;
  }

  @Override
  public Html grid(String alignment, List<String> header, List<List<String>> rows) {
    body.append(rows.size() > UNBROKEN_ROWS ? "<table class=\"long\">" : "<table>");
    if (!caption.isEmpty()) {
      body.append("<caption><b>Table ")
          .append(++tables)
          .append(".</b> ")
          .append(clean(caption))
          .append("</caption>");
      caption = "";
    }
    if (header.size() >= CROWDED_COLUMNS
        && rows.stream().anyMatch(row -> row.get(0).length() > SHORT_NAME)) {
      body.append("<col class=\"names\">");
    }
    body.append("<thead>");
    if (!band.isEmpty()) {
      body.append("<tr><th class=\"band\" colspan=\"").append(header.size()).append("\">");
      body.append(clean(band)).append("</th></tr>");
      band = "";
    }
    row("th", alignment, header);
    body.append("</thead><tbody>");
    rows.forEach(row -> row("td", alignment, row));
    body.append("</tbody></table>\n");
    return this;
  }

  private void row(String tag, String alignment, List<String> cells) {
    body.append("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      boolean right = alignment.charAt(Math.min(i, alignment.length() - 1)) == 'r';
      String classes =
          (right ? "right " : "") + (NUMERIC.matcher(cells.get(i)).matches() ? "number" : "");
      open(tag, classes.strip());
      body.append(tag.equals("th") ? lines(cells.get(i)) : clean(cells.get(i)));
      body.append("</").append(tag).append('>');
    }
    body.append("</tr>");
  }

  @Override
  public Html more(int shown, int total, String things, String table) {
    return shown >= total
        ? this
        : note(
            "Only the first %s of %s %s are listed. The output table '%s' has them all."
                .formatted(Digits.count(shown), Digits.count(total), things, table));
  }

  @Override
  public int maxRows() {
    return MAX_ROWS;
  }

  @Override
  public int maxStrata() {
    return MAX_STRATA;
  }

  /** Two parts beside each other, where there is room. */
  void sideBySide(Runnable left, Runnable right) {
    body.append("<div class=\"pair\"><div>");
    left.run();
    body.append("</div><div>");
    right.run();
    body.append("</div></div>\n");
  }

  Html figure(Chart chart, String text) {
    body.append("<figure data-chart=\"").append(chart.type()).append("\">");
    body.append("<script type=\"application/json\">").append(chart.json()).append("</script>");
    body.append("<noscript>This chart needs JavaScript.</noscript>");
    body.append("<figcaption><b>Figure ").append(++figures).append(".</b> ").append(clean(text));
    body.append("</figcaption></figure>\n");
    return this;
  }

  /** A plan, character for character, with a button to save it. A folded one is not printed. */
  void plan(String yaml, boolean folded) {
    String listing = "<pre id=\"plan\">" + escape(yaml) + "</pre>";
    body.append("<p class=\"buttons\"><button id=\"save-plan\">Save plan.yaml</button></p>");
    body.append(folded ? "<details><summary>The plan</summary>" + listing + "</details>" : listing);
  }

  Page page(List<Notice> warnings) {
    String html =
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="%s">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <link rel="icon" href="data:,">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        <main>
        %s<footer>%s</footer>
        </main>
        %s
        <script>
        %s</script>
        </body>
        </html>
        """
            .formatted(
                POLICY,
                clean(title),
                Assets.style(),
                body,
                Assets.product(),
                figures > 0 ? Page.LIBRARY : "",
                Assets.script(figures > 0));
    return new Page(html).withWarnings(warnings);
  }

  private Html element(String tag, String classes, String text) {
    open(tag, classes);
    body.append(clean(text)).append("</").append(tag).append('>');
    return this;
  }

  private void open(String tag, String classes) {
    body.append('<').append(tag).append(classes.isEmpty() ? ">" : " class=\"" + classes + "\">");
  }

  private static String lines(String text) {
    return text.lines().map(Html::clean).collect(Collectors.joining("<br>"));
  }

  private static String clean(String text) {
    return escape(Sheet.printable(text));
  }
}
