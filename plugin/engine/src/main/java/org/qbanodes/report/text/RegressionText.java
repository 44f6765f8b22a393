package org.qbanodes.report.text;

import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.common.ResultTable;
import org.qbanodes.regression.Regression;

/** A fitted regression, for a reader. */
public final class RegressionText {
  private RegressionText() {}

  public static void write(Regression regression, Sheet page) {
    ResultTable summary = regression.summary();
    ResultTable terms = regression.terms();
    ResultTable tests = regression.tests();
    page.paragraph(description(summary));
    String ratio =
        terms.text(0, "measure") + " (" + Digits.level(summary.number(0, "confidence")) + " CI)";
    page.caption("Terms of the model, with Wald intervals and tests")
        .grid(
            "llr",
            List.of("Term", ratio, "Coefficient", "SE", "p"),
            IntStream.range(0, terms.rows().size()).mapToObj(row -> term(terms, row)).toList());
    page.caption("Tests of the model")
        .grid(
            "lr",
            List.of("Test of no association", "χ²", "df", "p"),
            IntStream.range(0, tests.rows().size()).mapToObj(row -> test(tests, row)).toList());
    CommonText.leftOut(page, regression.leftOut());
  }

  public static String title(Regression regression) {
    return switch (regression.summary().text(0, "model")) {
      case "conditional-logistic" -> "Conditional logistic regression";
      case "prentice" -> "Case-cohort Cox regression (Prentice)";
      case "lin-ying" -> "Case-cohort Cox regression (Lin–Ying)";
      case "borgan-ii" -> "Case-cohort Cox regression (Borgan II)";
      default -> "Cox regression";
    };
  }

  private static String description(ResultTable summary) {
    String counts =
        "Rows: %s. Cases: %s."
            .formatted(
                Digits.count(summary.number(0, "rows")), Digits.count(summary.number(0, "cases")));
    String strata = Digits.count(summary.number(0, "strata"));
    String variance = summary.text(0, "variance");
    return summary.text(0, "ties").equals("exact")
        ? counts + " Sets: " + strata + ". Exact conditional likelihood."
        : "%s%s Ties: %s. Variance: %s."
            .formatted(
                counts,
                strata.equals("1") ? "" : " Strata: " + strata + ".",
                summary.text(0, "ties").equals("efron") ? "Efron" : "Breslow",
                variance.equals("robust") ? variance : variance + "-based");
  }

  /** Such as "stage=III (vs I)". */
  public static String name(ResultTable terms, int row) {
    String reference = terms.text(row, "reference");
    return terms.text(row, "term") + (reference.isEmpty() ? "" : " (vs " + reference + ")");
  }

  private static List<String> term(ResultTable terms, int row) {
    return List.of(
        name(terms, row),
        Digits.withInterval(terms, row),
        Digits.significant(terms.number(row, "coefficient"), 4),
        Digits.significant(terms.number(row, "se"), 4),
        Digits.p(terms.number(row, "p")));
  }

  private static List<String> test(ResultTable tests, int row) {
    String name =
        switch (tests.text(row, "test")) {
          case "likelihood-ratio" -> "Likelihood ratio";
          case "score" -> "Score";
          case "wald" -> "Wald";
          default -> "Wald, " + tests.text(row, "covariate") + " alone";
        };
    return List.of(
        name,
        Digits.decimals(tests.number(row, "statistic"), 2),
        Digits.count(tests.number(row, "df")),
        Digits.p(tests.number(row, "p")));
  }
}
