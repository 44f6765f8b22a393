package org.qbanodes.knime.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataColumnSpec;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.qbanodes.analysis.controls.Control;
import org.qbanodes.analysis.controls.ControlCheck;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.tabulation.ColumnNames;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.knime.table.EstimateReader;
import org.qbanodes.knime.table.InputTables;

/** The columns of the table of controls, which by default are found by their names. */
@LoadDefaultsForAbsentFields
final class ControlColumns implements NodeParameters {
  private static final String AUTOMATIC = "<automatic>";
  private static final String FOUND =
      " Automatic: the column that is named as in the table of estimates, or else '";

  @Widget(
      title = "True value column",
      description =
          "Only for positive controls: each control's true ratio, which is 1 or missing for a negative control. Automatic: the column 'trueValue', if there is one.")
  @ChoicesProvider(NumericOrNone.class)
  String trueValue = AUTOMATIC;

  @Widget(
      title = "Controls' estimate column",
      description = "The ratio itself, not its logarithm." + FOUND + "estimate'.")
  @ChoicesProvider(Numeric.class)
  String estimate = AUTOMATIC;

  @Widget(
      title = "Controls' lower limit column",
      description = "The lower confidence limit." + FOUND + "lower'.")
  @ChoicesProvider(NumericOrNone.class)
  String lower = AUTOMATIC;

  @Widget(
      title = "Controls' upper limit column",
      description = "The upper confidence limit." + FOUND + "upper'.")
  @ChoicesProvider(NumericOrNone.class)
  String upper = AUTOMATIC;

  @Widget(
      title = "Controls' standard error column",
      description = "That of the log ratio, for rows without limits." + FOUND + "se'.")
  @ChoicesProvider(NumericOrNone.class)
  String se = AUTOMATIC;

  @Widget(
      title = "Controls' name column",
      description =
          "Give a positive control the name of the negative control that it was made from."
              + FOUND
              + "term', or else the RowID.")
  @ChoicesProvider(AnyOrNone.class)
  String term = AUTOMATIC;

  /** The columns of the second input, after "Automatic". */
  private abstract static class Choices implements StringChoicesProvider {
    private final boolean optional;
    private final Predicate<DataColumnSpec> filter;

    Choices(boolean optional, Predicate<DataColumnSpec> filter) {
      this.optional = optional;
      this.filter = filter;
    }

    @Override
    public final List<StringChoice> computeState(NodeParametersInput input) {
      List<StringChoice> choices =
          new ArrayList<>(List.of(new StringChoice(AUTOMATIC, "Automatic")));
      choices.addAll(new ColumnChoices(1, optional, filter) {}.computeState(input));
      return choices;
    }
  }

  static final class Numeric extends Choices {
    Numeric() {
      super(false, InputTables::isNumeric);
    }
  }

  static final class NumericOrNone extends Choices {
    NumericOrNone() {
      super(true, InputTables::isNumeric);
    }
  }

  static final class AnyOrNone extends Choices {
    AnyOrNone() {
      super(true, column -> true);
    }
  }

  /**
   * Where the columns are.
   *
   * @param errors −1 if there is no such column, as for {@code truths}
   */
  record Found(EstimateReader reader, int errors, int truths, List<Notice> warnings) {
    List<Control> read(BufferedDataTable table, double level, Progress progress) {
      try {
        return reader.read(
            table,
            progress,
            (row, cells) ->
                new Control(
                    cells.withError(EstimateReader.number(row, errors), level),
                    EstimateReader.number(row, truths)),
            errors,
            truths);
      } catch (InputException e) {
        throw e.in("Table of controls");
      }
    }
  }

  /**
   * Finds the columns, or refuses.
   *
   * @param others the columns of the table of estimates, with {@code otherErrors}
   * @param measure that of controls that name none
   */
  Found locate(
      DataTableSpec spec,
      EstimateReader.Names others,
      @Nullable String otherErrors,
      Measure measure) {
    EstimateReader.Names names =
        new EstimateReader.Names(
            Objects.requireNonNullElse(
                column(spec, estimate, others.estimate(), "estimate"), others.estimate()),
            column(spec, lower, others.lower(), "lower"),
            column(spec, upper, others.upper(), "upper"),
            column(spec, term, others.term(), "term"),
            others.measure() == null ? null : column(spec, AUTOMATIC, others.measure(), "measure"));
    boolean limits = names.lower() != null && names.upper() != null;
    String errors = column(spec, se, otherErrors, "se");
    String truths = column(spec, trueValue, null, ControlCheck.TRUE_VALUE);
    try {
      EstimateReader reader = new EstimateReader(spec, names, measure);
      if (!limits && errors == null) {
        throw new InputException(
            "Choose the columns of both limits, or that of the standard error.");
      }
      return new Found(
          reader,
          EstimateReader.numeric(spec, "the standard error", errors),
          EstimateReader.numeric(spec, "the true value", truths),
          truths == null && trueValue.equals(AUTOMATIC)
              ? ControlCheck.overlookedTrueValues(List.of(spec.getColumnNames()))
              : List.of());
    } catch (InputException e) {
      throw e.in("Table of controls");
    }
  }

  private static @Nullable String column(
      DataTableSpec spec, String setting, @Nullable String ofEstimates, String usual) {
    if (!setting.equals(AUTOMATIC)) {
      return ColumnChoices.chosen(setting);
    }
    List<String> keys = Arrays.stream(spec.getColumnNames()).map(ColumnNames::key).toList();
    return Stream.of(Objects.requireNonNullElse(ofEstimates, usual), usual)
        .filter(name -> keys.contains(ColumnNames.key(name)))
        .findFirst()
        .orElse(null);
  }
}
