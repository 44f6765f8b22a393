package org.qbanodes.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.output.CsvOutput;
import org.qbanodes.cli.output.JsonOutput;
import org.qbanodes.cli.output.OutputFile;
import org.qbanodes.cli.output.Results;
import org.qbanodes.cli.output.TextPage;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Keyed;
import org.qbanodes.common.Notice;
import org.qbanodes.common.ResultTable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A command that gives tables. It has the options that choose their format and destination. */
public abstract class ResultCommand {
  private enum Format implements Keyed {
    TEXT,
    JSON,
    CSV;

    @Override
    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 900,
      description = "text, json or csv. Default: by the ending of --output, or else text.")
  private @Nullable String format;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 901,
      description = "Write only this table, with all its rows. CSV defaults to the main one.")
  private @Nullable String table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 902,
      description = "Write to this file, whole or not at all, in place of standard output.")
  private @Nullable Path output;

  @Option(
      names = "--bom",
      order = 903,
      description = "Begin CSV with a byte-order mark, which Excel needs to read UTF-8.")
  private boolean bom;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = 999,
      description = "Show this help.")
  private boolean help;

  private final List<Path> optionFiles = new ArrayList<>();

  /** Does the work. Refusals are thrown as {@link InputException}; warnings go to the console. */
  protected abstract Results compute(Console console);

  /** Writes a further table to a file of its own, as CSV, whole or not at all. */
  protected final void saveCsv(Path file, ResultTable rows) {
    OutputFile.write(file, writer -> CsvOutput.write(writer, rows, bom));
  }

  /** Refuses a file that is read or written, if an option of this run would write over it. */
  protected final void protect(Path file) {
    for (Path other : optionFiles) {
      if (OutputFile.isSame(file, other)) {
        throw new InputException(
            "'" + other + "' is used twice, and would be written over. Name another file.");
      }
    }
  }

  final void execute(Console console, CommandSpec spec) {
    for (ArgSpec argument : spec.options()) {
      if (argument.<Object>getValue() instanceof Path file) {
        protect(file);
        optionFiles.add(file);
      }
    }
    for (ArgSpec argument : spec.positionalParameters()) {
      if (argument.<Object>getValue() instanceof Path file) {
        protect(file);
      }
    }
    execute(console, format);
  }

  final void execute(Console console, @Nullable String formatName) {
    Format chosen = chosenFormat(formatName);
    if (output != null) {
      OutputFile.check(output);
    }
    Results results = compute(console);
    if (output != null) {
      OutputFile.write(output, writer -> write(writer, chosen, results, console.warnings()));
      return;
    }
    try {
      Writer writer = OutputFile.utf8(console.out());
      write(writer, chosen, results, console.warnings());
      writer.flush();
    } catch (IOException | UncheckedIOException e) {
      IOException cause = OutputFile.cause(e);
      throw new UncheckedIOException(
          "The results could not be written: " + cause.getMessage() + ".", cause);
    }
  }

  private Format chosenFormat(@Nullable String given) {
    if (given != null) {
      return Keyed.parse(Format.class, "--format", given);
    }
    String name = String.valueOf(output).toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.endsWith(".json") ? Format.JSON : name.endsWith(".csv") ? Format.CSV : Format.TEXT;
  }

  private void write(Writer writer, Format chosen, Results results, List<Notice> warnings)
      throws IOException {
    if (chosen == Format.TEXT && table == null) {
      results.text().accept(new TextPage(writer));
      return;
    }
    List<ResultTable> tables = table == null ? results.tables() : List.of(results.table(table));
    if (chosen == Format.JSON) {
      JsonOutput.write(writer, tables, warnings);
    } else if (chosen == Format.CSV) {
      CsvOutput.write(writer, tables.get(0), bom);
    } else {
      new TextPage(writer).table(tables.get(0), Integer.MAX_VALUE);
    }
  }
}
