package org.qbanodes.knime.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.node.BufferedDataTable;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;

/** Reads a table of estimates. */
public final class EstimateReader {
  private final DataTableSpec spec;
  private final Measure ofAll;
  private final int[] at;

  /** The names of the columns; null for what has none. */
  public record Names(
      String estimate,
      @Nullable String lower,
      @Nullable String upper,
      @Nullable String term,
      @Nullable String measure) {}

  /** One row, before it is checked. A missing number is NaN. */
  public record Cells(String term, Measure measure, double value, double lower, double upper) {
    public PublishedEstimate estimate() {
      return new PublishedEstimate(term, measure, value, lower, upper);
    }
  }

  /**
   * Finds the columns, or refuses.
   *
   * @param ofAll the measure, unless a column names it
   */
  public EstimateReader(DataTableSpec spec, Names names, Measure ofAll) {
    this.spec = spec;
    this.ofAll = ofAll;
    at =
        new int[] {
          InputTables.findNumeric(spec, "the estimate", names.estimate()),
          numeric(spec, "the lower limit", names.lower()),
          numeric(spec, "the upper limit", names.upper()),
          names.term() == null ? -1 : InputTables.find(spec, "the name", names.term()),
          names.measure() == null ? -1 : InputTables.find(spec, "the measure", names.measure())
        };
  }

  /** The position of a numeric column; −1 if none is named. */
  public static int numeric(DataTableSpec spec, String role, @Nullable String name) {
    return name == null ? -1 : InputTables.findNumeric(spec, role, name);
  }

  /** A cell of such a column; NaN if either is missing. */
  public static double number(DataRow row, int column) {
    return column < 0 ? Double.NaN : InputTables.number(row.getCell(column));
  }

  int[] positions() {
    return at.clone();
  }

  /**
   * Makes something of each row. A refusal gets the row's name in front.
   *
   * @param further the other columns that are read from the row; −1 is passed over
   */
  public <T> List<T> read(
      BufferedDataTable table,
      Progress progress,
      BiFunction<DataRow, Cells, T> make,
      int... further) {
    List<T> made = new ArrayList<>();
    InputTables.read(
        table,
        IntStream.concat(Arrays.stream(at), Arrays.stream(further)).filter(i -> i >= 0).toArray(),
        progress,
        row -> {
          String name =
              at[3] < 0
                  ? row.getKey().getString()
                  : InputTables.present(spec, row, at[3]).toString();
          String key = at[4] < 0 ? ofAll.key() : InputTables.present(spec, row, at[4]).toString();
          try {
            Measure measure = Keyed.parse(Measure.class, "measure", key);
            made.add(
                make.apply(
                    row,
                    new Cells(
                        name,
                        measure,
                        number(row, at[0]),
                        number(row, at[1]),
                        number(row, at[2]))));
          } catch (InputException e) {
            throw e.in(InputTables.place(row));
          }
        });
    return made;
  }
}
