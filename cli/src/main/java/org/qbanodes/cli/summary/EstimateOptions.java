package org.qbanodes.cli.summary;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.cohort.RowFlags;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.input.Checks;
import org.qbanodes.input.InputException;
import org.qbanodes.input.Keyed;
import org.qbanodes.published.PublishedEstimate;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;
import org.qbanodes.tabulation.Screen;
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
      description =
          "What it is an estimate of. With FILE: the term whose row to take, which may be"
              + " repeated, or the column of terms. Default: every row.")
  private List<String> terms = new ArrayList<>();

  @Option(
      names = "--term-column",
      paramLabel = "COL",
      order = 5,
      description = "With FILE: the column of terms. Then --term always names a term.")
  private @Nullable String termColumn;

  @Option(
      names = "--measure",
      paramLabel = "NAME",
      order = 6,
      description = "RR, OR, HR, IRR, RD or IRD. Default: the column measure, or else RR.")
  private @Nullable String measure;

  @Mixin private RowFlags rowFlags = new RowFlags();

  @Mixin private FileOptions fileOptions = new FileOptions();

  /**
   * The estimates that were read.
   *
   * @param terms those that the user asked for; empty for all
   */
  record Given(List<PublishedEstimate> estimates, List<String> terms) {}

  Given read(Console console) {
    if (file != null) {
      List<String> wanted = List.of(Objects.requireNonNullElse(estimate, "estimate"));
      return TableFile.read(
          file,
          fileOptions.format(),
          wanted,
          console::warn,
          Progress.NONE,
          table -> rows(table, console));
    }
    if (estimate == null) {
      throw new InputException("Give an estimate, as in --estimate 1.8, or a file of estimates.");
    }
    if (terms.size() > 1 || termColumn != null) {
      throw new InputException("Without a file there is one estimate. Give it one --term at most.");
    }
    if (rowFlags.areGiven()) {
      throw new InputException(
          "--where and --case-sensitive are for a file of estimates. Remove them.");
    }
    PublishedEstimate typed =
        new PublishedEstimate(
            terms.isEmpty() ? "" : terms.get(0),
            statedMeasure(),
            number("--estimate", estimate),
            number("--lower", lower),
            number("--upper", upper));
    Checks.require(typed.isUsable(), "--estimate", typed.value(), "finite and above 0 for a ratio");
    return new Given(List.of(typed), List.of());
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

  private Given rows(TableFile table, Console console) {
    boolean namesColumn = termColumn == null && terms.size() == 1 && table.has(terms.get(0));
    int values = table.column(Objects.requireNonNullElse(estimate, "estimate"));
    int lowers = optional(table, lower, "lower");
    int uppers = optional(table, upper, "upper");
    int names = optional(table, namesColumn ? terms.get(0) : termColumn, "term");
    if (names == ABSENT && table.header().get(0).isEmpty()) {
      // R writes a model's terms as row names, under an empty header.
      names = 0;
    }
    int measures = optional(table, null, "measure");
    if (names == ABSENT && !terms.isEmpty()) {
      throw new InputException(
          "--term is '%s', but the file has no such column, and no column 'term' to find it in. Name the column of terms with --term-column."
              .formatted(terms.get(0)));
    }
    List<PublishedEstimate> estimates = new ArrayList<>();
    Screen screen = new Screen(table.header(), List.of(), rowFlags.options(), Set.of());
    while (table.next()) {
      if (!screen.admits(table::text, 1)) {
        continue;
      }
      String name = names == ABSENT ? null : table.text(names);
      double value = table.number(values);
      estimates.add(
          new PublishedEstimate(
              Objects.requireNonNullElse(name, table.place()),
              measureOf(table, measures, Double.isNaN(value), estimates),
              value,
              lowers == ABSENT ? Double.NaN : table.number(lowers),
              uppers == ABSENT ? Double.NaN : table.number(uppers)));
    }
    screen.check();
    screen.notices().forEach(console::warn);
    return new Given(estimates, namesColumn ? List.of() : terms);
  }

  private Measure measureOf(
      TableFile table, int column, boolean blank, List<PublishedEstimate> above) {
    if (column == ABSENT || (measure != null && table.text(column) == null)) {
      return statedMeasure();
    } else if (blank && table.text(column) == null) {
      return above.isEmpty() ? statedMeasure() : above.get(above.size() - 1).measure();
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
