package org.qbanodes.knime.calibration;

import java.util.List;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.analysis.controls.CalibrationMethod;
import org.qbanodes.analysis.published.GivenEstimates;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.input.Checks;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.knime.number.ConfidenceText;
import org.qbanodes.knime.number.NumberPattern;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.knime.table.EstimateColumns;
import org.qbanodes.knime.table.EstimateReader;

@LoadDefaultsForAbsentFields
final class NegativeControlCalibrationParameters implements NodeParameters {

  /** The sections, in their order. */
  interface Sections {
    @Section(title = "Calibration")
    interface Calibration {}

    @Section(title = "Table of estimates")
    @After(Calibration.class)
    interface Estimates {}

    @Section(title = "Table of controls")
    @After(Estimates.class)
    interface Controls {}
  }

  enum Fit {
    @Label(
        value = "Integrated",
        description =
            "Allows for the uncertainty of the fitted error. Its intervals keep their level with few controls.")
    INTEGRATED(CalibrationMethod.INTEGRATED),
    @Label(
        value = "Plug-in",
        description =
            "Takes the maximum-likelihood fit as known, as OHDSI's EmpiricalCalibration does. Its intervals are too narrow with few controls.")
    PLUG_IN(CalibrationMethod.PLUG_IN);

    final CalibrationMethod method;

    Fit(CalibrationMethod method) {
      this.method = method;
    }
  }

  @Widget(title = "Method", description = "How the systematic error is fitted to the controls.")
  @ValueSwitchWidget
  @Layout(Sections.Calibration.class)
  Fit method = Fit.INTEGRATED;

  @Widget(
      title = ConfidenceText.TITLE,
      description =
          "That of the limits in both tables, and of the calibrated intervals: 0.95 for 95%.")
  @Layout(Sections.Calibration.class)
  @TextInputWidget(patternValidation = NumberPattern.Confidence.class)
  @Persistor(ConfidenceText.class)
  String confidence = ConfidenceText.DEFAULT;

  @Layout(Sections.Estimates.class)
  Columns columns = new Columns();

  @Widget(
      title = "Standard error column",
      description =
          "That of the log ratio, for rows without limits. If there are none at all, set both limit columns to None.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  @Layout(Sections.Estimates.class)
  String se = ColumnChoices.NONE;

  @Layout(Sections.Controls.class)
  ControlColumns controls = new ControlColumns();

  @LoadDefaultsForAbsentFields
  static final class Columns extends EstimateColumns {}

  double level() {
    return Checks.level("confidence", ConfidenceText.level(confidence));
  }

  /** Refuses what the specs already rule out. */
  void check(DataTableSpec estimates, DataTableSpec known) {
    level();
    try {
      columns.locate(estimates);
      if (errors(estimates) < 0
          && (columns.names().lower() == null || columns.names().upper() == null)) {
        throw new InputException(
            "Choose the columns of both limits, or that of the standard error.");
      }
    } catch (InputException e) {
      throw e.in("Table of estimates");
    }
    controls(known, Measure.RR);
  }

  private int errors(DataTableSpec spec) {
    return EstimateReader.numeric(spec, "the standard error", ColumnChoices.chosen(se));
  }

  List<PublishedEstimate> estimates(BufferedDataTable table, Progress progress) {
    int errors = errors(table.getSpec());
    double level = level();
    return GivenEstimates.choose(
        columns
            .reader(table.getSpec())
            .read(
                table,
                progress,
                (row, cells) -> cells.withError(EstimateReader.number(row, errors), level),
                errors),
        List.of());
  }

  ControlColumns.Found controls(DataTableSpec spec, Measure measure) {
    return controls.locate(spec, columns.names(), ColumnChoices.chosen(se), measure);
  }
}
