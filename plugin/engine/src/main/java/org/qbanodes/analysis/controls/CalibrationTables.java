package org.qbanodes.analysis.controls;

import java.util.List;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.model.estimate.Estimate;

/** The rows of a {@link ControlCalibration}. */
public final class CalibrationTables {
  /**
   * There is one row for each estimate, and the usual column names hold the calibrated result. So
   * whatever reads estimates next takes that, and cannot take the observed one by mistake.
   */
  public static final List<Column> ESTIMATES =
      List.of(
          Column.text("term"),
          Column.text("measure"),
          Column.text("stage"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.number("p"),
          Column.number("observedEstimate"),
          Column.number("observedLower"),
          Column.number("observedUpper"),
          Column.number("observedP"),
          Column.text("note"));

  public static final List<Column> ERROR =
      List.of(
          Column.text("method"),
          Column.integer("negativeControls"),
          Column.integer("positiveControls"),
          Column.integer("leftOut"),
          Column.number("mean"),
          Column.number("sd"),
          Column.number("meanSlope"),
          Column.number("sdSlope"),
          Column.number("meanAbsoluteError"),
          Column.number("observedCoverage"),
          Column.number("leaveOneOutCoverage"));

  public static final List<Column> CONTROLS =
      List.of(
          Column.text("term"),
          Column.text("measure"),
          Column.number("trueValue"),
          Column.number("estimate"),
          Column.number("lower"),
          Column.number("upper"),
          Column.number("se"),
          Column.number("observedP"),
          Column.number("leaveOneOutP"),
          Column.text("note"));

  private CalibrationTables() {}

  /** The estimates, the systematic error and the controls. */
  public static List<ResultTable> of(ControlCalibration result) {
    return List.of(
        new ResultTable(
            "estimates",
            ESTIMATES,
            result.estimates().stream().map(CalibrationTables::row).toList()),
        new ResultTable("systematicError", ERROR, List.of(errorRow(result))),
        new ResultTable(
            "controls",
            CONTROLS,
            result.controls().stream().map(each -> row(each, result.level())).toList()));
  }

  private static ResultTable.Row row(CalibratedEstimate each) {
    PublishedEstimate given = each.observed();
    Estimate estimate = each.estimate();
    ResultTable.Row row = new ResultTable.Row().text(given.term()).text(given.measure().key());
    row.text("calibrated").number(estimate.value()).number(estimate.lower());
    row.number(estimate.upper()).number(each.p());
    row.number(given.value()).number(given.lower()).number(given.upper());
    return row.number(each.observedP()).text(estimate.note());
  }

  private static ResultTable.Row errorRow(ControlCalibration result) {
    SystematicError error = result.error();
    boolean slopes = result.positiveControls() > 0;
    return new ResultTable.Row()
        .text(result.method().key())
        .integer(result.negativeControls())
        .integer(result.positiveControls())
        .integer(result.leftOut())
        .number(error.mean())
        .number(error.sd())
        .number(slopes ? error.meanSlope() : Double.NaN)
        .number(slopes ? error.sdSlope() : Double.NaN)
        .number(error.meanAbsolute())
        .number(result.coverage(CheckedControl::p, result.level()))
        .number(result.coverage(CheckedControl::leaveOneOutP, result.level()));
  }

  private static ResultTable.Row row(CheckedControl each, double level) {
    PublishedEstimate given = each.control().given();
    ResultTable.Row row = new ResultTable.Row().text(given.term()).text(given.measure().key());
    row.number(each.control().trueValue());
    row.number(given.value()).number(given.lower()).number(given.upper());
    row.number(given.standardError(level)).number(each.p()).number(each.leaveOneOutP());
    if (!each.control().isUsable()) {
      return row.text(
          each.control().counts() == null
              ? "Left out: it has no usable estimate and interval."
              : "Left out: it has no case, or no usable counts.");
    }
    return row.text(
        Double.isNaN(each.leaveOneOutP()) ? "Too few other controls are left to fit." : "");
  }
}
