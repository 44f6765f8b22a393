package org.qbanodes.analysis.validation.view;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.validation.AccuracyEstimate;
import org.qbanodes.analysis.validation.Cells;
import org.qbanodes.analysis.validation.Difference;
import org.qbanodes.analysis.validation.Group;
import org.qbanodes.analysis.validation.Grouping;
import org.qbanodes.analysis.validation.Interval;
import org.qbanodes.analysis.validation.Origin;
import org.qbanodes.analysis.validation.Proportion;
import org.qbanodes.analysis.validation.Quantity;
import org.qbanodes.analysis.validation.ValidationResult;
import org.qbanodes.analysis.validation.ValidationStudy;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.Footnotes;
import org.qbanodes.presentation.text.LeftOutText;
import org.qbanodes.presentation.text.Sheet;

/** A validation study, for a reader. */
public final class ValidationText {
  private ValidationText() {}

  /** All of it, as the command prints it. */
  public static void write(Sheet page, ValidationResult result) {
    page.heading("Validation study").paragraph(design(result.study()));
    estimates(page, result);
    tests(page, result);
    page.heading("Counts");
    counts(page, result.study());
    LeftOutText.write(page, result.leftOut());
  }

  /** Who was checked, and which values were taken as positive. */
  public static String design(ValidationStudy study) {
    Origin origin = study.origin();
    return "%s people were checked, chosen %s.%s%s"
        .formatted(
            Digits.count(study.checked().total()),
            study.sampling().words(),
            origin.recorded().isEmpty()
                ? ""
                : " Recorded positive: %s = %s. Truly positive: %s = %s."
                    .formatted(
                        origin.recorded(),
                        origin.positive(),
                        origin.truth(),
                        origin.truePositive()),
            origin.by().isEmpty() || !study.grouping().isPair()
                ? ""
                : " %s: %s = %s."
                    .formatted(
                        CommonText.capital(study.shortLabel(0)),
                        origin.by(),
                        study.groups().get(0).name()));
  }

  /** Such as "Sensitivity" or "PPV, exposed". */
  public static String name(ValidationStudy study, AccuracyEstimate accuracy) {
    return CommonText.capital(accuracy.quantity().words())
        + (study.grouping() == Grouping.NONE ? "" : ", " + study.shortLabel(accuracy.group()));
  }

  /** With three decimals, or as many more as a share near 1 needs. */
  public static String withInterval(Interval estimate) {
    double nearest = 1 - (estimate.value() < 1 ? estimate.value() : estimate.lower());
    int decimals = (int) Math.max(3, Math.min(8, Math.ceil(-Math.log10(nearest)) + 1));
    return "%s (%s to %s)"
        .formatted(
            Digits.decimals(estimate.value(), decimals),
            Digits.decimals(estimate.lower(), decimals),
            Digits.decimals(estimate.upper(), decimals));
  }

  /** Such as "207 of 271". */
  public static String counted(AccuracyEstimate accuracy) {
    Proportion counted = accuracy.counted();
    return counted == null
        ? "derived"
        : Digits.count(counted.count()) + " of " + Digits.count(counted.size());
  }

  private static String method(ValidationResult result) {
    return "Counted shares have exact (Clopper–Pearson) limits."
        + (result.estimates().stream().allMatch(accuracy -> accuracy.counted() != null)
            ? ""
            : " Sensitivity and specificity are derived from the predictive values and the share recorded positive (Begg and Greenes 1983), with the uncertainty of each that was counted.");
  }

  /** Each estimate with its interval and its counts. */
  public static void estimates(Sheet page, ValidationResult result) {
    List<List<String>> rows =
        result.estimates().stream()
            .limit(page.maxRows())
            .map(
                one ->
                    List.of(name(result.study(), one), withInterval(one.estimate()), counted(one)))
            .toList();
    page.caption("Accuracy")
        .grid(
            "llr",
            List.of("", "Estimate (" + Digits.level(result.level()) + " CI)", "Correct"),
            rows)
        .more(rows.size(), result.estimates().size(), "estimates", "accuracy")
        .note(method(result));
  }

  /** Nothing without groups. */
  public static void tests(Sheet page, ValidationResult result) {
    if (result.tests().isEmpty()) {
      return;
    }
    Footnotes footnotes = new Footnotes();
    List<List<String>> rows = new ArrayList<>();
    for (Difference test : result.tests()) {
      Quantity quantity = test.quantity();
      rows.add(
          List.of(
              footnotes.mark(
                  quantity == null ? "The errors" : CommonText.capital(quantity.words()),
                  test.note()),
              test.method().label(),
              Digits.p(test.p())));
    }
    page.heading("Do the groups differ?")
        .caption("Tests of no difference between the groups")
        .grid("llr", List.of("The same in every group", "Test", "p"), rows)
        .notes(footnotes.lines())
        .note(
            "A large p does not show that the errors are the same: a validation study is seldom large enough for that.");
  }

  /** The people who were checked, in each group. */
  public static void counts(Sheet page, ValidationStudy study) {
    List<List<String>> rows = new ArrayList<>();
    for (Group group : study.groups()) {
      Cells cells = group.checked();
      rows.add(
          List.of(
              study.grouping() == Grouping.NONE ? "Everyone" : study.label(rows.size()),
              Digits.count(cells.truePositives()),
              Digits.count(cells.falsePositives()),
              Digits.count(cells.falseNegatives()),
              Digits.count(cells.trueNegatives()),
              Digits.count(group.unchecked()),
              study
                  .cohortShare(group)
                  .map(share -> Digits.percent(share.value()))
                  .orElse(Digits.MISSING)));
    }
    page.caption("The people of the validation study")
        .grid(
            "lr",
            List.of(
                "Group",
                "True\npositives",
                "False\npositives",
                "False\nnegatives",
                "True\nnegatives",
                "Not\nchecked",
                "Recorded positive\nin the cohort"),
            rows);
  }
}
