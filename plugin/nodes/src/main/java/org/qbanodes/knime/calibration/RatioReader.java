package org.qbanodes.knime.calibration;

import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.qbanodes.analysis.controls.EstimateColumns;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.knime.table.EstimateReader;

/** Reads the rows of a table of ratios, whose columns have been found. */
final class RatioReader {
  private final EstimateColumns columns;
  private final EstimateReader reader;
  private final int errors;

  /**
   * Refuses columns that are missing or unfit.
   *
   * @param ofAll the measure, unless a column names it
   */
  RatioReader(
      DataTableSpec spec, EstimateColumns columns, @Nullable String measureColumn, Measure ofAll) {
    if (columns.estimate() == null) {
      throw new InputException(
          "No column is named like an estimate. Choose the estimate column in the dialog.");
    }
    this.columns = columns;
    reader =
        new EstimateReader(
            spec,
            new EstimateReader.Names(
                columns.estimateOrUsual(),
                columns.lower(),
                columns.upper(),
                columns.term(),
                measureColumn),
            ofAll);
    errors = EstimateReader.numeric(spec, "the standard error", columns.error());
    if (errors < 0 && (columns.lower() == null || columns.upper() == null)) {
      throw new InputException("Choose the columns of both limits, or that of the standard error.");
    }
  }

  /**
   * Makes something of each row and its estimate.
   *
   * @param further another column that is read from the row; −1 for none
   */
  <T> List<T> read(
      BufferedDataTable table,
      double level,
      Progress progress,
      BiFunction<DataRow, PublishedEstimate, T> make,
      int further) {
    return reader.read(
        table,
        progress,
        (row, cells) ->
            make.apply(
                row,
                columns.read(
                    cells.term(),
                    cells.measure(),
                    cells.value(),
                    cells.lower(),
                    cells.upper(),
                    EstimateReader.number(row, errors),
                    level)),
        errors,
        further);
  }
}
