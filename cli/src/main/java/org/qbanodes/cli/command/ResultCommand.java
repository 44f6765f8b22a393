package org.qbanodes.cli.command;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.output.CsvOutput;
import org.qbanodes.cli.output.Format;
import org.qbanodes.cli.output.JsonOutput;
import org.qbanodes.cli.output.OutputFile;
import org.qbanodes.cli.output.Results;
import org.qbanodes.cli.output.TextPage;
import org.qbanodes.cli.output.WorkbookOutput;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** A command that gives tables. It has the options that choose their format and destination. */
public abstract class ResultCommand {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 900,
      description =
          "text, json, csv, tsv or xlsx. Default: by the ending of --output, or else text.")
  private @Nullable String format;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      order = 901,
      description =
          "Write only this table, with all its rows. Without this, CSV holds the main table.")
  private @Nullable String table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 902,
      description =
          "Write the results to this file in place of the screen. A run that fails leaves no partial file.")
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

  /** Writes a further table to a file of its own: as CSV, unless its name says otherwise. */
  protected final void saveCsv(Path file, ResultTable rows) {
    save(file, Format.of(file, null, Format.CSV), List.of(rows), List.of());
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

  public final void execute(Console console, CommandSpec spec) {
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

  public final void execute(Console console, @Nullable String formatName) {
    Format given = formatName == null ? null : Keyed.parse(Format.class, "--format", formatName);
    Format chosen = Format.of(output, given, Format.TEXT);
    if (output != null) {
      OutputFile.check(output);
    }
    Results results = compute(console);
    List<Notice> notices =
        console.warnings().stream().map(notice -> notice.worded(console::word)).toList();
    if (chosen == Format.TEXT && table == null) {
      deliver(console, writer -> results.text().accept(new TextPage(writer, console::word)));
      return;
    }
    List<ResultTable> tables =
        (table == null ? results.tables() : List.of(results.table(table, notices)))
            .stream().map(rows -> rows.worded(console::word)).toList();
    if (output == null) {
      deliver(console, writer -> write(writer, chosen, tables, notices));
    } else {
      save(output, chosen, tables, notices);
    }
  }

  private void deliver(Console console, OutputFile.Content content) {
    if (output == null) {
      console.print(content);
    } else {
      OutputFile.write(output, content);
    }
  }

  private void save(Path file, Format chosen, List<ResultTable> tables, List<Notice> notices) {
    if (chosen == Format.XLSX) {
      List<ResultTable> sheets = notices.isEmpty() ? tables : Results.withNotices(tables, notices);
      OutputFile.writeBytes(file, stream -> WorkbookOutput.write(stream, sheets));
    } else {
      OutputFile.write(file, writer -> write(writer, chosen, tables, notices));
    }
  }

  private void write(Writer writer, Format chosen, List<ResultTable> tables, List<Notice> notices)
      throws IOException {
    switch (chosen) {
      case JSON -> JsonOutput.write(writer, tables, notices);
      case CSV -> CsvOutput.write(writer, tables.get(0), ',', bom);
      case TSV -> CsvOutput.write(writer, tables.get(0), '\t', bom);
      case TEXT -> new TextPage(writer).table(tables.get(0), Integer.MAX_VALUE);
      case XLSX -> throw new IllegalStateException("A workbook is not text.");
    }
  }
}
