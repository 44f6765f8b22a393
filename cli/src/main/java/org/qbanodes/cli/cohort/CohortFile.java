package org.qbanodes.cli.cohort;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.command.Console;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.data.cohort.ColumnUse;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.tabulation.RowOptions;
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

  /** As {@link DatasetReader#read}. */
  Dataset read(
      TableFile table,
      ColumnUse settings,
      RowOptions rowOptions,
      List<String> measured,
      Consumer<TableFile> eachRow) {
    DateText.Order order =
        dateOrder == null ? null : Keyed.parse(DateText.Order.class, "--date-order", dateOrder);
    return new DatasetReader(order).read(table, settings, rowOptions, measured, eachRow);
  }
}
