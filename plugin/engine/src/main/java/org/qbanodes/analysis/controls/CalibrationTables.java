package org.qbanodes.analysis.controls;

import java.util.List;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.TableLayout;

/** The rows of a {@link ControlCalibration}. */
public final class CalibrationTables {
  /**
   * There is one row for each estimate, and the usual column names hold the calibrated result. So
   * whatever reads estimates next takes that, and cannot take the observed one by mistake.
   */
  public static final TableLayout<CalibratedEstimate> ESTIMATES =
      new TableLayout<CalibratedEstimate>()
          .text("term", each -> each.observed().term())
          .text("measure", each -> each.observed().measure().key())
          .text("stage", each -> "calibrated")
          .number("estimate", each -> each.estimate().value())
          .number("lower", each -> each.estimate().lower())
          .number("upper", each -> each.estimate().upper())
          .number("p", CalibratedEstimate::p)
          .number("observedEstimate", each -> each.observed().value())
          .number("observedLower", each -> each.observed().lower())
          .number("observedUpper", each -> each.observed().upper())
          .number("observedP", CalibratedEstimate::observedP)
          .text("note", each -> each.estimate().note());

  public static final TableLayout<ControlCalibration> ERROR =
      new TableLayout<ControlCalibration>()
          .text("method", fit -> fit.method().key())
          .integer("negativeControls", ControlCalibration::negativeControls)
          .integer("positiveControls", ControlCalibration::positiveControls)
          .integer("leftOut", ControlCalibration::leftOut)
          .number("mean", fit -> fit.error().mean())
          .number("sd", fit -> fit.error().sd())
          .number("meanSlope", fit -> slope(fit, fit.error().meanSlope()))
          .number("sdSlope", fit -> slope(fit, fit.error().sdSlope()))
          .number("meanAbsoluteError", fit -> fit.error().meanAbsolute())
          .number("observedCoverage", fit -> fit.coverage(CheckedControl::p, fit.level()))
          .number(
              "leaveOneOutCoverage",
              fit -> fit.coverage(CheckedControl::leaveOneOutP, fit.level()));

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
        ESTIMATES.table("estimates", result.estimates()),
        ERROR.table("systematicError", List.of(result)),
        new ResultTable(
            "controls",
            CONTROLS,
            result.controls().stream().map(each -> row(each, result.level())).toList()));
  }

  /** Only positive controls give slopes. */
  private static double slope(ControlCalibration result, double value) {
    return result.positiveControls() > 0 ? value : Double.NaN;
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
