package org.qbanodes.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.qbanodes.common.Numbers;
import org.qbanodes.common.ResultTable;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Step;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.plan.PlanResult;
import org.qbanodes.published.EValue;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.LeftOut;

/** Words and tables that several kinds of result share. */
public final class CommonText {
  public static final String ASSUMPTIONS =
      "The corrected results hold only under the stated assumptions: the bias model and its"
          + " parameters.";

  /** The header above rows from {@link #test}. */
  public static final List<String> TEST_HEADER = List.of("Test", "χ²", "df", "p");

  /** The most footnotes below one table. */
  public static final int MAX_NOTES = 5;

  private static final Pattern NEGATIVE_CELL =
      Pattern.compile("negative ((?:un)?exposed)(Cases|Noncases|Time)");

  private CommonText() {}

  /** What a reader must bear in mind about the results of this chain. */
  public static String caveat(Chain chain) {
    return chain.steps().isEmpty()
        ? "No bias was corrected, so the intervals hold sampling error only."
        : ASSUMPTIONS;
  }

  /** The study's notes. Their advice to simulate is dropped where that has been done. */
  public static List<String> notes(PlanResult all) {
    return all.result().notes().stream()
        .map(note -> all.simulation() == null ? note : note.replaceFirst(": simulate to .*", "."))
        .toList();
  }

  /** A message in which a cell that went negative is named in words, not by its key. */
  public static String inWords(String message) {
    return NEGATIVE_CELL
        .matcher(message)
        .replaceAll(
            cell ->
                "negative "
                    + cell.group(1)
                    + switch (cell.group(2)) {
                      case "Cases" -> " cases";
                      case "Noncases" -> " non-cases";
                      default -> " person-time";
                    });
  }

  public static String capital(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A label as it stands within a sentence. */
  public static String inSentence(String label) {
    return label.startsWith("Mantel")
        ? label
        : Character.toLowerCase(label.charAt(0)) + label.substring(1);
  }

  /** The estimate that a study leads with, such as "Risk ratio, Mantel–Haenszel". */
  public static String headline(Study study) {
    Estimator headline = study.headline();
    boolean pooled = study.model().size(study.model().steps()) > 1;
    return capital(headline.measure().label())
        + (pooled ? ", " + inSentence(headline.pooling().label()) : "");
  }

  /** What the cells beside the cases hold. */
  public static String noncases(Design design) {
    return switch (design) {
      case COHORT -> "Non-cases";
      case CASE_CONTROL -> "Controls";
      case PERSON_TIME -> "Person-time";
    };
  }

  /** A value that the user stated, without the noise of binary fractions. */
  public static String parameter(double value) {
    return Numbers.rounded(value, 10);
  }

  /** The usual name of a pooling, a test or an interval. */
  public static String name(String key) {
    for (Pooling pooling : Pooling.values()) {
      if (pooling.key().equals(key)) {
        return pooling.label();
      }
    }
    return switch (key) {
      case "mantel-haenszel-continuity" -> "Mantel–Haenszel with continuity correction";
      case "breslow-day" -> "Breslow–Day";
      case "wald-homogeneity" -> "Wald";
      case "mcnemar" -> "McNemar";
      case "mcnemar-continuity" -> "McNemar with continuity correction";
      case "log" -> "On the log scale";
      default -> capital(key);
    };
  }

  /** One row of a table of tests. */
  public static List<String> test(String question, ResultTable tests, int row) {
    return List.of(
        question + name(tests.text(row, "test")),
        Digits.decimals(tests.number(row, "statistic"), 2),
        Digits.plain(tests.number(row, "df")),
        Digits.p(tests.number(row, "p")));
  }

  /** Use {@link LeftOutText#write}. */
  public static void leftOut(Sheet page, List<LeftOut> account) {
    LeftOutText.write(page, account);
  }

  /** Use {@link StepText#title}. */
  public static String title(int number, Step step, Design design) {
    return StepText.title(number, step, design);
  }

  /** Use {@link StepText#write}. */
  public static void step(Sheet page, int number, Step step, Design design) {
    StepText.write(page, number, step, design);
  }

  public static void eValues(Sheet page, List<EValue> values) {
    List<EValue> shown = values.subList(0, Math.min(values.size(), page.maxRows()));
    List<List<String>> rows = new ArrayList<>();
    for (EValue value : shown) {
      rows.add(
          List.of(
              value.term(),
              value.estimate().measure() + " " + Digits.withInterval(value.estimate()),
              Digits.ratio(value.ofEstimate()),
              Digits.ratio(value.ofInterval())));
    }
    page.heading("E-values")
        .caption("E-values of the estimates and of their nearer confidence limits")
        .grid("llr", List.of("", "Estimate (interval)", "E-value", "Of the nearer limit"), rows)
        .more(rows.size(), values.size(), "E-values", "eValues")
        .paragraph(
            "An E-value is the least risk ratio that an unmeasured confounder would need, with both"
                + " the exposure and the outcome, to move the estimate or the limit to "
                + parameter(values.get(0).trueValue())
                + ".");
    for (String sentence : sentences(shown)) {
      List<String> terms =
          shown.stream().filter(v -> v.note().contains(sentence)).map(EValue::term).toList();
      page.note((terms.size() == shown.size() ? "" : String.join(", ", terms) + ": ") + sentence);
    }
  }

  private static List<String> sentences(List<EValue> values) {
    return values.stream()
        .flatMap(value -> List.of(value.note().split("(?<=\\.) ")).stream())
        .filter(sentence -> !sentence.isEmpty())
        .distinct()
        .limit(2 * MAX_NOTES)
        .toList();
  }
}
