package org.qbanodes.cli.cohort;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.input.InputException;
import org.qbanodes.input.Keyed;
import org.qbanodes.regression.data.ColumnUse;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.tabulation.BadValues;
import org.qbanodes.tabulation.Levels;
import org.qbanodes.tabulation.RowOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The file of a command, with the options on how to read it. */
final class CohortFile {
  @Parameters(index = "0", paramLabel = "FILE", description = "A text, xlsx or SAS file.")
  private Path path = Path.of("");

  @Mixin private FileOptions options = new FileOptions();
  @Mixin private RowFlags rows = new RowFlags();

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      order = 810,
      description = "dmy or mdy for dates such as 01/02/2024; ymd for 20240201.")
  private @Nullable String dateOrder;

  /** What the flags say of the rows. */
  RowOptions rowOptions() {
    return rows.options().withMarkersAreLevels(RowOptions.namesNoMarker(options.format().na()));
  }

  /** Opens the file. Refusals, those of the work too, get its name in front. */
  <T> T open(List<String> columns, Console console, Function<TableFile, T> work) {
    return TableFile.read(
        path, options.format(), columns, console::warn, console.progress("Reading"), work);
  }

  /**
   * Reads the rest of the table.
   *
   * @param measured the columns that should hold numbers or dates; the others are labels, which
   *     keep their spelling, so that the identifiers 007 and 7 stay apart
   * @param eachRow sees the table at each of its rows, those that are filtered out too
   */
  Dataset read(
      TableFile table,
      ColumnUse settings,
      RowOptions rowOptions,
      List<String> measured,
      Consumer<TableFile> eachRow) {
    DateText dates =
        new DateText(
            dateOrder == null
                ? null
                : Keyed.parse(DateText.Order.class, "--date-order", dateOrder));
    List<String> columns = settings.columns();
    Dataset.Builder builder = Dataset.builder(settings, rowOptions, table.header());
    int[] positions = Arrays.copyOf(builder.positions(), columns.size());
    boolean[] isMeasured = new boolean[positions.length];
    BadValues[] bad = new BadValues[positions.length];
    for (int column = 0; column < positions.length; column++) {
      isMeasured[column] = measured.contains(columns.get(column));
      bad[column] = new BadValues();
    }
    IntFunction<@Nullable Object> cell = table::text;
    LongStream.Builder lines = LongStream.builder();
    while (table.next()) {
      boolean admitted = builder.admits(cell);
      for (int column = 0; admitted && column < positions.length; column++) {
        String text = table.text(positions[column]);
        if (text == null || !isMeasured[column]) {
          builder.text(column, text);
          continue;
        }
        try {
          addMeasured(table, positions[column], text, dates, builder, column);
        } catch (InputException e) {
          bad[column].add(e, 1);
        }
      }
      lines.add(table.line());
      eachRow.accept(table);
    }
    Arrays.stream(bad).forEach(BadValues::check);
    long[] lineOf = lines.build().toArray();
    String word =
        table.place().substring(0, table.place().indexOf(' ') + 1).toLowerCase(Locale.ROOT);
    return builder.build(row -> word + lineOf[row]);
  }

  private static void addMeasured(
      TableFile table,
      int position,
      String text,
      DateText dates,
      Dataset.Builder builder,
      int column) {
    if (table.isNumber(position) && !dates.isCompactDate(text)) {
      builder.number(column, table.number(position));
      return;
    }
    Instant moment;
    try {
      moment = dates.parse(text);
    } catch (InputException e) {
      throw new InputException(
              "%s in column '%s' %s"
                  .formatted(
                      Levels.list(List.of(text)), table.header().get(position), e.getMessage()),
              e)
          .in(table.place());
    }
    if (moment == null) {
      builder.text(column, text);
    } else {
      builder.instant(column, moment);
    }
  }
}
