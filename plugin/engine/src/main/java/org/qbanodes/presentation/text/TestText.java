package org.qbanodes.presentation.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.model.estimate.TestResult;

/** Hypothesis tests, for a reader. */
public final class TestText {
  /** The header above a table of tests. */
  public static final List<String> HEADER = List.of("Test", "χ²", "df", "p");

  private TestText() {}

  public static List<String> row(String question, TestResult test) {
    double degrees = test.degreesOfFreedom();
    return List.of(
        question + test.kind().label(),
        Digits.decimals(test.statistic(), 2),
        Double.isNaN(degrees) ? Digits.MISSING : Numbers.rounded(degrees, 3),
        Digits.p(test.p()));
  }

  /** The tests of a table with so many strata: of association, and then of homogeneity. */
  public static void stratified(Sheet page, List<TestResult> tests, int strata) {
    List<TestResult> shown =
        tests.stream()
            .filter(TestText::isShown)
            .sorted(Comparator.comparing(test -> test.measure() != null))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    Footnotes footnotes = new Footnotes();
    for (TestResult test : shown) {
      List<String> row =
          new ArrayList<>(
              row(
                  test.measure() == null
                      ? "No association: "
                      : "Same " + test.measure() + " in all strata: ",
                  test));
      row.set(0, footnotes.mark(row.get(0), test.note()));
      rows.add(row);
    }
    page.caption("Tests of the recorded counts").grid("lr", HEADER, rows).notes(footnotes.lines());
    if (shown.stream().anyMatch(test -> test.degreesOfFreedom() % 1 > 0)) {
      page.note("The score tests allow for small counts, which makes their df fractional.");
    }
    int leftOut = strata - tests.get(0).strata();
    if (strata > 1 && leftOut > 0) {
      page.note(
          "Strata that carry no information, and so are not in the test of association: "
              + Digits.count(leftOut)
              + ".");
    }
  }

  /** Of the tests that need large strata only the odds ratio's are shown, and only where sound. */
  private static boolean isShown(TestResult test) {
    return switch (test.kind()) {
      case WALD_HOMOGENEITY -> false;
      case BRESLOW_DAY, TARONE -> test.note().isEmpty();
      default -> true;
    };
  }
}
