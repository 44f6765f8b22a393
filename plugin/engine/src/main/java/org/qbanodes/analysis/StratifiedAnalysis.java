package org.qbanodes.analysis;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.common.Column;
import org.qbanodes.common.Normal;
import org.qbanodes.common.Progress;
import org.qbanodes.common.ResultTable;
import org.qbanodes.common.ResultTable.Row;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.ExactAnalysis;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.estimate.StratifiedTests;
import org.qbanodes.estimate.TestResult;
import org.qbanodes.study.Study;
import org.qbanodes.table.Measure;

/**
 * The Mantel–Haenszel analysis of an observed or corrected study. Tests, and the exact and
 * test-based intervals, are always of the observed counts: corrected cells are not data.
 *
 * @param estimates {@link StudyTables#estimates}, and the intervals that the options add
 * @param strata each stratum's estimates, and its Mantel–Haenszel weight as a share of 1
 * @param confounding crude ÷ adjusted for each ratio, and crude − adjusted for each difference
 */
public record StratifiedAnalysis(
    StudyResult result,
    ResultTable estimates,
    ResultTable strata,
    ResultTable tests,
    ResultTable confounding) {

  public static final List<Column> STRATA =
      List.of(
          Column.text("stage"),
          Column.text("stratum"),
          Column.text("measure"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.number("weight"),
          Column.text("note"));

  public static final List<Column> TESTS =
      List.of(
          Column.text("test"),
          Column.text("measure"),
          Column.number("statistic"),
          Column.number("df"),
          Column.number("p"),
          Column.number("pOneSided"),
          Column.integer("strata"),
          Column.integer("strataLeftOut"),
          Column.text("note"));

  public static final List<Column> CONFOUNDING =
      List.of(
          Column.text("stage"),
          Column.text("pooling"),
          Column.text("measure"),
          Column.number("crude"),
          Column.number("adjusted"),
          Column.number("confounding"));

  /**
   * What to add to the usual results.
   *
   * @param exact the conditional maximum-likelihood ratio, with exact and mid-p limits and tests
   * @param testBased Miettinen's test-based intervals
   */
  public record Options(boolean exact, boolean testBased) {
    public static final Options DEFAULT = new Options(false, false);
  }

  public static StratifiedAnalysis of(StudyResult result, Options options, Progress progress) {
    Study study = result.study();
    double level = study.settings().confidence();
    List<TestResult> tests = new ArrayList<>(StratifiedTests.of(study.observed().table()));
    List<Row> estimates = new ArrayList<>(StudyTables.estimates(result).rows());
    if (options.testBased()) {
      double[] cells = study.observed().table().cells();
      for (Measure measure : study.design().measures()) {
        double value = new Estimator(Pooling.MANTEL_HAENSZEL, measure).estimate(cells);
        Estimate estimate =
            StratifiedTests.testBased(measure, value, tests.get(0), Normal.critical(level));
        estimates.add(
            StudyTables.estimateRow("observed", "test-based", estimate, level, "test-based"));
      }
    }
    if (options.exact()) {
      ExactAnalysis exact = ExactAnalysis.of(study.observed().table(), level, progress);
      estimates.add(StudyTables.estimateRow("observed", "exact", exact.exact(), level, "exact"));
      estimates.add(StudyTables.estimateRow("observed", "mid-p", exact.midP(), level, "mid-p"));
      tests.addAll(exact.tests());
    }
    return new StratifiedAnalysis(
        result,
        new ResultTable("estimates", StudyTables.ESTIMATES, estimates),
        strata(result, progress),
        tests(tests, study.model().size(0)),
        confounding(result));
  }

  /** The rows of tests that were run on this many strata. */
  public static ResultTable tests(List<TestResult> tests, int strata) {
    List<Row> rows = new ArrayList<>();
    for (TestResult test : tests) {
      rows.add(
          new Row()
              .text(test.test())
              .text(test.measure())
              .number(test.statistic())
              .number(test.degreesOfFreedom())
              .number(test.p())
              .number(test.oneSidedP())
              .integer(test.strata())
              .integer(strata - test.strata())
              .text(test.note()));
    }
    return new ResultTable("tests", TESTS, rows);
  }

  private static ResultTable strata(StudyResult result, Progress progress) {
    Evaluator evaluator = new Evaluator(result.study());
    evaluator.evaluate(result.study().model().space().values(0));
    List<Row> rows = new ArrayList<>();
    for (Stage stage : result.ends()) {
      int size = stage.strata().size();
      for (Measure measure : result.study().design().measures()) {
        progress.report(1);
        double[] weights = evaluator.weights(measure, stage.step());
        for (int stratum = 0; stratum < size; stratum++) {
          Estimate estimate = evaluator.ofStratum(measure, stage.step(), stratum);
          Row row = new Row().text(stage.name()).text(stage.strata().get(stratum).name());
          rows.add(StudyTables.add(row, estimate).number(weights[stratum]).text(estimate.note()));
        }
      }
    }
    return new ResultTable("strata", STRATA, rows);
  }

  private static ResultTable confounding(StudyResult result) {
    List<Row> rows = new ArrayList<>();
    for (Stage stage : result.ends()) {
      for (Estimator estimator : stage.estimates().keySet()) {
        if (estimator.pooling() != Pooling.CRUDE && stage.strata().size() > 1) {
          Measure measure = estimator.measure();
          double crude = stage.estimate(new Estimator(Pooling.CRUDE, measure)).value();
          double adjusted = stage.estimate(estimator).value();
          rows.add(
              new Row()
                  .text(stage.name())
                  .text(estimator.pooling().key())
                  .text(measure.key())
                  .number(crude)
                  .number(adjusted)
                  .number(measure.isRatio() ? crude / adjusted : crude - adjusted));
        }
      }
    }
    return new ResultTable("confounding", CONFOUNDING, rows);
  }
}
