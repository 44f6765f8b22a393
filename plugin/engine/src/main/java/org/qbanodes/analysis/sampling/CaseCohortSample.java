package org.qbanodes.analysis.sampling;

import static org.qbanodes.common.result.Column.integer;
import static org.qbanodes.common.result.Column.number;
import static org.qbanodes.common.result.Column.text;

import java.util.List;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.TableLayout;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.table.LeftOut;

/**
 * A case-cohort sample.
 *
 * @param sample the subcohort and the sampled cases, in input order
 * @param cohort every input row, with the same added columns, to keep for another outcome. The
 *     weight is missing outside the sample, and so is membership in a row that was left out.
 * @param strata how the weights come about, for the non-cases and the cases of each stratum
 * @param event which rows were taken as events, such as "CNSR = 0"
 * @param seed the one given, or the one chosen
 */
public record CaseCohortSample(
    Sample sample,
    Sample cohort,
    ResultTable strata,
    Counts counts,
    String event,
    long seed,
    List<LeftOut> leftOut,
    List<Notice> warnings) {

  /** Added to the rows: 1 in the subcohort or else 0; the weight; the input row, from 1. */
  public static final List<Column> SAMPLE_COLUMNS =
      List.of(integer("inSubcohort"), number("samplingWeight"), integer("cohortRow"));

  /** {@code status} is "non-case" or "case". */
  public static final List<Column> STRATA_COLUMNS =
      List.of(
          text("stratum"), text("status"), integer("cohort"), integer("sampled"), number("weight"));

  public static final TableLayout<CaseCohortSample> SUMMARY_COLUMNS =
      new TableLayout<CaseCohortSample>()
          .integer("cohort", sample -> sample.counts.cohort())
          .integer("cases", sample -> sample.counts.cases())
          .integer("subcohort", sample -> sample.counts.subcohort())
          .integer("sampledCases", sample -> sample.counts.sampledCases())
          .integer("people", sample -> sample.counts.people())
          .integer("seed", CaseCohortSample::seed)
          .text("event", CaseCohortSample::event);

  /** {@code people} are the subcohort and the sampled cases together. */
  public record Counts(int cohort, int cases, int subcohort, int sampledCases, int people) {}

  /** One row of the counts, the seed and the event. */
  public ResultTable summary() {
    return SUMMARY_COLUMNS.table("summary", List.of(this));
  }

  /** The account of the rows left out, with the columns {@link RowAccounting#COLUMNS}. */
  public ResultTable leftOutTable() {
    return RowAccounting.table(leftOut);
  }
}
