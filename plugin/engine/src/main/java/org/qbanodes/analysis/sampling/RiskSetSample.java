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
 * A nested case-control sample.
 *
 * @param sets each case followed by its controls, for conditional logistic regression
 * @param people everyone in a set, once and in input order, for a weighted Cox regression
 * @param event which rows were taken as events, such as "CNSR = 0"
 * @param seed the one given, or the one chosen
 */
public record RiskSetSample(
    Sample sets,
    Sample people,
    Counts counts,
    String event,
    long seed,
    List<LeftOut> leftOut,
    List<Notice> warnings) {

  /**
   * Added to {@link #sets()}: the set's number; 1 for its case and 0 for a control; its time; the
   * date on which this member reached that time, if times are dates; how many were eligible, the
   * case included; ln(eligible ÷ sampled) in this member's counter-matching level, or 0 without
   * counter-matching; and the number of the input row, from 1.
   */
  public static final List<Column> SET_COLUMNS =
      List.of(
          integer("riskSet"),
          integer("setCase"),
          number("setTime"),
          text("setDate"),
          integer("setAtRisk"),
          number("setOffset"),
          integer("cohortRow"));

  /** Added to {@link #people()}: Samuelsen's probability, its inverse, and the input row. */
  public static final List<Column> PEOPLE_COLUMNS =
      List.of(number("inclusionProbability"), number("samplingWeight"), integer("cohortRow"));

  public static final TableLayout<RiskSetSample> SUMMARY_COLUMNS =
      new TableLayout<RiskSetSample>()
          .integer("cohort", sample -> sample.counts.cohort())
          .integer("sets", sample -> sample.counts.sets())
          .integer("controls", sample -> sample.counts.controls())
          .integer("people", sample -> sample.counts.people())
          .integer("shortSets", sample -> sample.counts.shortSets())
          .integer("emptySets", sample -> sample.counts.emptySets())
          .integer("seed", RiskSetSample::seed)
          .text("event", RiskSetSample::event);

  /** A short set has some controls but fewer than asked for; an empty set has none. */
  public record Counts(
      int cohort, int sets, long controls, int people, int shortSets, int emptySets) {}

  /** One row of the counts, the seed and the event. */
  public ResultTable summary() {
    return SUMMARY_COLUMNS.table("summary", List.of(this));
  }

  /** The account of the rows left out, with the columns {@link RowAccounting#COLUMNS}. */
  public ResultTable leftOutTable() {
    return RowAccounting.table(leftOut);
  }
}
