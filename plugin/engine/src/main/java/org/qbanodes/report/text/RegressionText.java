package org.qbanodes.report.text;

import java.util.List;
import org.qbanodes.regression.Coefficient;
import org.qbanodes.regression.Estimator;
import org.qbanodes.regression.Model;
import org.qbanodes.regression.ModelTest;
import org.qbanodes.regression.Regression;
import org.qbanodes.regression.Ties;

/** A fitted regression, for a reader. */
public final class RegressionText {
  private RegressionText() {}

  public static void write(Regression regression, Sheet page) {
    Model model = regression.model();
    page.paragraph(description(regression));
    String ratio = model.measure().key() + " (" + Digits.level(model.confidence()) + " CI)";
    page.caption("Terms of the model, with Wald intervals and tests")
        .grid(
            "llr",
            List.of("Term", ratio, "Coefficient", "SE", "p"),
            regression.coefficients().stream().map(RegressionText::term).toList());
    if (regression.hasEstimates()) {
      page.caption("Tests of the model")
          .grid(
              "lr",
              List.of("Test of no association", "χ²", "df", "p"),
              regression.modelTests().stream().map(RegressionText::test).toList());
    }
    LeftOutText.write(page, regression.leftOut());
  }

  public static String title(Regression regression) {
    Estimator estimator = regression.model().estimator();
    if (estimator == null) {
      return regression.model().ties() == null
          ? "Conditional logistic regression"
          : "Cox regression";
    }
    return switch (estimator) {
      case PRENTICE -> "Case-cohort Cox regression (Prentice)";
      case LIN_YING -> "Case-cohort Cox regression (Lin–Ying)";
      case BORGAN_II -> "Case-cohort Cox regression (Borgan II)";
    };
  }

  private static String description(Regression regression) {
    Model model = regression.model();
    if (!regression.hasEstimates()) {
      return "The data give no estimate. A case is a row with " + model.event() + ".";
    }
    Regression.Counts counts = regression.counts();
    String rows =
        "Rows: %s. Cases: %s (%s)."
            .formatted(Digits.count(counts.rows()), Digits.count(counts.cases()), model.event());
    String strata = Digits.count(counts.strata());
    return model.ties() == null
        ? rows + " Sets: " + strata + ". Exact conditional likelihood."
        : "%s%s Ties: %s. Variance: %s."
            .formatted(
                rows,
                counts.strata() == 1 ? "" : " Strata: " + strata + ".",
                model.ties() == Ties.EFRON ? "Efron" : "Breslow",
                switch (model.errors()) {
                  case MODEL -> "model-based";
                  case ROBUST -> "robust";
                  case DESIGN -> "design-based";
                });
  }

  private static List<String> term(Coefficient coefficient) {
    return List.of(
        coefficient.term().label(),
        Digits.withInterval(coefficient.ratio()),
        Digits.significant(coefficient.value(), 4),
        Digits.significant(coefficient.standardError(), 4),
        Digits.p(coefficient.p()));
  }

  private static List<String> test(ModelTest test) {
    return List.of(
        switch (test.kind()) {
          case LIKELIHOOD_RATIO -> "Likelihood ratio";
          case SCORE -> "Score";
          case WALD -> "Wald";
          case WALD_COVARIATE -> "Wald, " + test.covariate() + " alone";
        },
        Digits.decimals(test.statistic(), 2),
        Digits.count(test.degreesOfFreedom()),
        Digits.p(test.p()));
  }
}
