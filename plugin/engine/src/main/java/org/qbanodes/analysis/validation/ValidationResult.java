package org.qbanodes.analysis.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.table.LeftOut;

/**
 * What a validation study estimates, and whether its groups differ.
 *
 * @param estimates by quantity and then by group; only those that the design and the counts give
 */
public record ValidationResult(
    ValidationStudy study,
    List<LeftOut> leftOut,
    double level,
    List<AccuracyEstimate> estimates,
    List<Difference> tests) {
  /** The columns of {@link #accuracyTable}. */
  public static final List<Column> ACCURACY =
      List.of(
          Column.text("parameter"),
          Column.text("group"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.integer("correct"),
          Column.integer("total"),
          Column.text("method"));

  /** The columns of {@link #testTable}. */
  public static final List<Column> TESTS =
      List.of(
          Column.text("parameter"),
          Column.text("test"),
          Column.number("statistic"),
          Column.number("df"),
          Column.number("p"),
          Column.text("note"));

  /** The columns of {@link #countTable}. */
  public static final List<Column> COUNTS =
      List.of(
          Column.text("group"),
          Column.integer("truePositives"),
          Column.integer("falsePositives"),
          Column.integer("falseNegatives"),
          Column.integer("trueNegatives"),
          Column.integer("uncheckedPositives"),
          Column.integer("uncheckedNegatives"),
          Column.number("recordedShare"));

  public static ValidationResult of(ValidationStudy study, List<LeftOut> leftOut, double level) {
    Checks.level("confidence", level);
    List<AccuracyEstimate> estimates = new ArrayList<>();
    for (Quantity quantity : study.sampling().quantities()) {
      for (int group = 0; group < study.groups().size(); group++) {
        if (study.gives(study.groups().get(group), quantity)) {
          estimates.add(AccuracyEstimate.of(study, group, quantity, level));
        }
      }
    }
    return new ValidationResult(
        study, List.copyOf(leftOut), level, List.copyOf(estimates), Difference.all(study));
  }

  public List<Notice> warnings() {
    return Stream.of(
            study.warnings(),
            DesignChecks.gaps(study),
            EmptyCells.warnings(study, study.quantities(), group -> Optional.empty()))
        .flatMap(List::stream)
        .toList();
  }

  public ResultTable accuracyTable() {
    return new ResultTable("accuracy", ACCURACY, estimates.stream().map(this::row).toList());
  }

  private ResultTable.Row row(AccuracyEstimate accuracy) {
    ResultTable.Row row =
        new ResultTable.Row()
            .text(accuracy.quantity().key())
            .text(study.groups().get(accuracy.group()).name())
            .number(accuracy.estimate().value())
            .number(accuracy.estimate().lower())
            .number(accuracy.estimate().upper());
    Proportion counted = accuracy.counted();
    return (counted == null
            ? row.missing().missing()
            : row.integer((long) counted.count()).integer((long) counted.size()))
        .text(accuracy.method());
  }

  public ResultTable testTable() {
    return new ResultTable(
        "tests",
        TESTS,
        tests.stream()
            .map(
                test ->
                    new ResultTable.Row()
                        .text(test.quantity() == null ? "errors" : test.quantity().key())
                        .text(test.method().key())
                        .number(test.statistic())
                        .number(test.degreesOfFreedom())
                        .number(test.p())
                        .text(test.note()))
            .toList());
  }

  public ResultTable countTable() {
    return new ResultTable(
        "counts",
        COUNTS,
        study.groups().stream()
            .map(
                group ->
                    new ResultTable.Row()
                        .text(group.name())
                        .integer((long) group.checked().truePositives())
                        .integer((long) group.checked().falsePositives())
                        .integer((long) group.checked().falseNegatives())
                        .integer((long) group.checked().trueNegatives())
                        .integer((long) group.uncheckedPositives())
                        .integer((long) group.uncheckedNegatives())
                        .number(study.cohortShare(group).map(Proportion::value).orElse(Double.NaN)))
            .toList());
  }
}
