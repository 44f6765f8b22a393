package org.qbanodes.regression;

import static org.qbanodes.common.Column.integer;
import static org.qbanodes.common.Column.number;
import static org.qbanodes.common.Column.text;

import java.util.List;
import org.qbanodes.common.Column;
import org.qbanodes.common.Notice;
import org.qbanodes.common.ResultTable;
import org.qbanodes.regression.data.Account;
import org.qbanodes.table.LeftOut;
import org.qbanodes.table.Measure;

/**
 * A fitted regression.
 *
 * @param terms a row for each coefficient, with its ratio, Wald interval and two-sided test
 * @param tests that all coefficients are 0, and that those of each categorical covariate are. The
 *     likelihood-ratio and score tests are given only with the model-based variance.
 * @param summary one row on the model and the data
 */
public record Regression(
    ResultTable terms,
    ResultTable tests,
    ResultTable summary,
    List<LeftOut> leftOut,
    List<Notice> warnings) {

  /** {@code level} and {@code reference} are missing for a numeric covariate. */
  public static final List<Column> TERM_COLUMNS =
      List.of(
          text("term"),
          number("coefficient"),
          number("se"),
          text("measure"),
          number("estimate"),
          number("lower"),
          number("upper"),
          number("z"),
          number("p"),
          text("covariate"),
          text("level"),
          text("reference"));

  /** {@code covariate} is missing for a test of the whole model. */
  public static final List<Column> TEST_COLUMNS =
      List.of(text("test"), text("covariate"), number("statistic"), integer("df"), number("p"));

  /** {@code strata} counts matched sets, or strata of the baseline hazard. */
  public static final List<Column> SUMMARY_COLUMNS =
      List.of(
          text("model"),
          text("ties"),
          text("variance"),
          number("confidence"),
          integer("rows"),
          integer("rowsLeftOut"),
          integer("cases"),
          integer("strata"),
          number("logLikelihood"),
          number("nullLogLikelihood"),
          integer("iterations"));

  /** The account of the rows left out, with the columns {@link Account#COLUMNS}. */
  public ResultTable leftOutTable() {
    return Account.table(leftOut);
  }

  public List<ResultTable> tables() {
    return List.of(terms, tests, summary, leftOutTable());
  }

  record Model(String name, String ties, Measure measure, double confidence) {}

  record Counts(int rows, int cases, int strata) {}
}
