package org.qbanodes.cli.summary;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.StudyTables;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.ReportingCommand;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.input.TableFile;
import org.qbanodes.cli.output.Results;
import org.qbanodes.common.InputException;
import org.qbanodes.pairs.MatchedPairs;
import org.qbanodes.pairs.PairAnalysis;
import org.qbanodes.pairs.PairCounter;
import org.qbanodes.report.Views;
import org.qbanodes.report.text.PairsText;
import org.qbanodes.tabulation.Dichotomy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code qba pairs}. */
@Command(description = "Analyses matched case-control pairs (McNemar), from counts or person rows.")
public final class PairsCommand extends ReportingCommand {
  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A table with a row per person.")
  private @Nullable Path file;

  @Option(names = "--both", paramLabel = "N", order = 1, description = "Pairs with both exposed.")
  private @Nullable Double both;

  @Option(
      names = "--case-only",
      paramLabel = "N",
      order = 2,
      description = "Pairs with only the case exposed.")
  private @Nullable Double caseOnly;

  @Option(
      names = "--control-only",
      paramLabel = "N",
      order = 3,
      description = "Pairs with only the control exposed.")
  private @Nullable Double controlOnly;

  @Option(
      names = "--neither",
      paramLabel = "N",
      order = 4,
      description = "Pairs with neither exposed.")
  private @Nullable Double neither;

  @Option(
      names = "--pair",
      paramLabel = "COL",
      order = 10,
      description = "With FILE: the pair's id.")
  private @Nullable String pairColumn;

  @Option(
      names = "--case",
      paramLabel = "COL",
      order = 11,
      description = "With FILE: tells cases from controls.")
  private @Nullable String caseColumn;

  @Option(
      names = "--case-value",
      paramLabel = "LEVEL",
      order = 12,
      description = "Its value for a case. Default: 1 or true.")
  private String caseLevel = "1";

  @Option(
      names = "--control-value",
      paramLabel = "LEVEL",
      order = 13,
      description = "Its value for a control; any third is left out.")
  private @Nullable String controlLevel;

  @Option(
      names = "--exposure",
      paramLabel = "COL",
      order = 14,
      description = "With FILE: the exposure.")
  private @Nullable String exposureColumn;

  @Option(
      names = "--exposed",
      paramLabel = "LEVEL",
      order = 15,
      description = "Its value for the exposed. Default: 1 or true.")
  private String exposed = "1";

  @Option(
      names = "--unexposed",
      paramLabel = "LEVEL",
      order = 16,
      description = "Its value for the unexposed; any third is left out.")
  private @Nullable String unexposed;

  @Option(names = "--all-others", order = 17, description = "Take every other value as unexposed.")
  private boolean allOthers;

  @Option(names = "--confidence", paramLabel = "LEVEL", order = 20, description = "Default: 0.95.")
  private double confidence = 0.95;

  @Option(
      names = "--linear",
      order = 21,
      description = "Add the symmetric interval that older texts print.")
  private boolean linear;

  @Mixin private FileOptions fileOptions = new FileOptions();

  @Override
  protected Results analyse(Console console) {
    PairCounter.Result counted = file == null ? fromFlags() : fromFile(file, console);
    PairAnalysis analysis = PairAnalysis.of(counted, confidence, linear);
    analysis.warnings().forEach(console::warn);
    report(
        console, () -> Views.matchedPairs(counted.pairs(), confidence, linear, counted.leftOut()));
    return new Results(
        List.of(
            analysis.estimateTable(),
            analysis.testTable(),
            analysis.countTable(),
            StudyTables.leftOut(analysis.leftOut())),
        page -> PairsText.write(page, analysis));
  }

  private PairCounter.Result fromFlags() {
    if (both == null || caseOnly == null || controlOnly == null || neither == null) {
      throw new InputException(
          "Give all of --both, --case-only, --control-only and --neither, or a file of people.");
    }
    return PairCounter.Result.of(new MatchedPairs(both, caseOnly, controlOnly, neither));
  }

  private PairCounter.Result fromFile(Path path, Console console) {
    if (Stream.of(both, caseOnly, controlOnly, neither).anyMatch(Objects::nonNull)) {
      throw new InputException("Both a file and counts of pairs are given. Remove one of them.");
    }
    if (pairColumn == null || caseColumn == null || exposureColumn == null) {
      throw new InputException("Name the file's columns with --pair, --case and --exposure.");
    }
    PairCounter counter =
        new PairCounter(
            new Dichotomy(Dichotomy.Role.EXPOSURE, exposureColumn, exposed, unexposed, allOthers),
            new Dichotomy(Dichotomy.Role.OUTCOME, caseColumn, caseLevel, controlLevel, false));
    List<String> names = List.of(pairColumn, exposureColumn, caseColumn);
    return TableFile.read(
        path,
        fileOptions.format(),
        names,
        console::warn,
        console.progress("Reading"),
        table -> {
          int[] at = names.stream().mapToInt(table::column).toArray();
          if (IntStream.of(at).distinct().count() < at.length) {
            throw new InputException("--pair, --case and --exposure must name different columns.");
          }
          while (table.next()) {
            counter.add(table.text(at[0]), table.text(at[1]), table.text(at[2]));
          }
          return counter.result();
        });
  }
}
