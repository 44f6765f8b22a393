package org.qbanodes.cli.summary;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.CommandNotice;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.common.InputException;
import org.qbanodes.common.Keyed;
import org.qbanodes.common.Progress;
import org.qbanodes.published.PublishedEstimate;
import org.qbanodes.table.Measure;
import org.qbanodes.tabulation.Levels;
import org.qbanodes.tabulation.TabulationNotice;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Published estimates: one from flags, or a table of them, whose columns the same flags name. */
final class EstimateOptions {
  private static final int ABSENT = -1;

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description =
          "A table of estimates, such as cox and clogit write, with the columns estimate, and"
              + " perhaps lower, upper, term and measure.")
  private @Nullable Path file;

  @Option(
      names = "--estimate",
      paramLabel = "X",
      order = 1,
      description = "The estimate; with FILE, its column.")
  private @Nullable String estimate;

  @Option(
      names = "--lower",
      paramLabel = "X",
      order = 2,
      description = "The lower limit; with FILE, its column.")
  private @Nullable String lower;

  @Option(
      names = "--upper",
      paramLabel = "X",
      order = 3,
      description = "The upper limit; with FILE, its column.")
  private @Nullable String upper;

  @Option(
      names = "--term",
      paramLabel = "NAME",
      order = 4,
      description = "What it is an estimate of; with FILE, that column.")
  private @Nullable String term;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      order = 5,
      description = "RR, OR, HR, IRR, RD or IRD. Default: the column measure, or else RR.")
  private @Nullable String measure;

  @Mixin private FileOptions fileOptions = new FileOptions();

  List<PublishedEstimate> read(Console console) {
    if (file != null) {
      List<String> wanted = List.of(Objects.requireNonNullElse(estimate, "estimate"));
      return TableFile.read(
          file, fileOptions.format(), wanted, console::warn, Progress.NONE, t -> rows(t, console));
    }
    if (estimate == null) {
      throw new InputException("Give an estimate, as in --estimate 1.8, or a file of estimates.");
    }
    return List.of(
        new PublishedEstimate(
            Objects.requireNonNullElse(term, ""),
            statedMeasure(),
            number("--estimate", estimate),
            number("--lower", lower),
            number("--upper", upper)));
  }

  private Measure statedMeasure() {
    return measure == null ? Measure.RR : Keyed.parse(Measure.class, "--measure", measure);
  }

  private static double number(String flag, @Nullable String text) {
    try {
      return text == null ? Double.NaN : new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new InputException(
          flag + " is '" + text + "', but must be a number, with a decimal point.", e);
    }
  }

  private List<PublishedEstimate> rows(TableFile table, Console console) {
    int values = table.column(Objects.requireNonNullElse(estimate, "estimate"));
    int lowers = optional(table, lower, "lower");
    int uppers = optional(table, upper, "upper");
    int terms = optional(table, term, "term");
    int measures = optional(table, null, "measure");
    if (lowers == ABSENT && uppers == ABSENT) {
      console.warn(
          CommandNotice.NO_LIMITS.of(
              "No limits were read.", "Name their columns with --lower and --upper."));
    }
    List<PublishedEstimate> estimates = new ArrayList<>();
    List<String> skipped = new ArrayList<>();
    while (table.next()) {
      String name = terms == ABSENT ? null : table.text(terms);
      name = Objects.requireNonNullElse(name, table.place());
      if (table.text(values) == null) {
        skipped.add(name);
        continue;
      }
      double value = table.number(values);
      double low = lowers == ABSENT ? Double.NaN : table.number(lowers);
      double high = uppers == ABSENT ? Double.NaN : table.number(uppers);
      estimates.add(new PublishedEstimate(name, measureOf(table, measures), value, low, high));
    }
    if (estimates.isEmpty()) {
      throw new InputException("No row has an estimate.");
    }
    if (!skipped.isEmpty()) {
      console.warn(
          TabulationNotice.ROWS_LEFT_OUT.of(
              "Rows without an estimate were left out: " + Levels.list(skipped) + ".",
              "Check that they were meant to be left out, or mend them in the input."));
    }
    return estimates;
  }

  private Measure measureOf(TableFile table, int column) {
    if (column == ABSENT || (measure != null && table.text(column) == null)) {
      return statedMeasure();
    }
    Measure own =
        Keyed.parse(Measure.class, table.place() + ": the measure", table.requiredText(column));
    if (measure != null && own != statedMeasure()) {
      throw new InputException(
          table.place() + " has the measure " + own + ", against --measure. Remove that flag.");
    }
    return own;
  }

  private static int optional(TableFile table, @Nullable String named, String usual) {
    return named != null ? table.column(named) : table.has(usual) ? table.column(usual) : ABSENT;
  }
}
