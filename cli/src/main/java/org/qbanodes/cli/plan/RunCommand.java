package org.qbanodes.cli.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.cli.Console;
import org.qbanodes.cli.ReportingCommand;
import org.qbanodes.cli.cohort.RowFlags;
import org.qbanodes.cli.input.FileOptions;
import org.qbanodes.cli.output.OutputFile;
import org.qbanodes.cli.output.Results;
import org.qbanodes.document.Section;
import org.qbanodes.input.InputException;
import org.qbanodes.plan.Plan;
import org.qbanodes.plan.PlanReader;
import org.qbanodes.plan.PlanResult;
import org.qbanodes.plan.PlanWriter;
import org.qbanodes.report.Views;
import org.qbanodes.result.Column;
import org.qbanodes.result.Progress;
import org.qbanodes.result.ResultTable;
import org.qbanodes.simulation.SimulationTables;
import org.qbanodes.table.Labels;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code qba run}. */
@Command(description = "Runs a plan: counts the data, corrects them, and simulates.")
public final class RunCommand extends ReportingCommand {
  @Parameters(paramLabel = "PLAN", description = "A plan, in YAML or JSON.")
  private Path file;

  @Option(
      names = "--draws",
      paramLabel = "FILE.csv",
      order = 2,
      description = "Also write every iteration of the simulation, with its parameters.")
  private @Nullable Path draws;

  @Option(
      names = "--save-plan",
      paramLabel = "FILE.yaml",
      order = 3,
      description =
          "Also write a plan that holds its own counts and seed, and so repeats this run.")
  private @Nullable Path savedPlan;

  @Mixin private SimulationOptions simulation = new SimulationOptions();
  @Mixin private RowFlags rowFlags = new RowFlags();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      order = 800,
      description = "The plan's own encoding, if it cannot be told.")
  private @Nullable String encoding;

  /** A run of this plan, unless the command line names another. */
  public RunCommand(Path file) {
    this.file = file;
  }

  @Override
  protected Results analyse(Console console) {
    Stream.of(draws, savedPlan).filter(Objects::nonNull).forEach(OutputFile::check);
    int threads = simulation.threads();
    PlanFile source = new PlanFile(file, console, this::protect, rowFlags::applyTo);
    Section document = source.parse(FileOptions.encoding(encoding));
    Plan stated = PlanReader.read(document, source);
    if (rowFlags.areGiven() && document.get("data").has("counts")) {
      throw new InputException(
          "--where and --case-sensitive are for rows, but this plan holds counts. Remove them.");
    }
    Plan plan = stated.withPsa(simulation.applyTo(stated.psa()));
    if (draws != null && plan.psa() == null) {
      throw new InputException("--draws needs a simulation. Add psa to the plan, or --iterations.");
    }
    String activity = plan.psa() == null ? "Working" : "Simulating";
    PlanResult result = PlanResult.run(plan, threads, console.progress(activity));
    result.warnings().forEach(console::warn);
    if (draws != null && result.simulation() != null) {
      ResultTable rows = SimulationTables.draws(result.simulation());
      saveCsv(draws, reporting(rows, console.progress("Writing the draws")));
    }
    if (savedPlan != null) {
      boolean json = savedPlan.toString().toLowerCase(Locale.ROOT).endsWith(".json");
      String text = json ? PlanWriter.json(result.plan()) : PlanWriter.yaml(result.plan());
      OutputFile.write(savedPlan, writer -> writer.write(text));
    }
    report(console, () -> Views.report(result));
    return new Results(() -> tables(result), page -> new PlanText(page, result).write());
  }

  /** With several scenarios, "estimates" has only the observed stage, so another table leads. */
  private static List<ResultTable> tables(PlanResult result) {
    List<ResultTable> tables = new ArrayList<>(result.tables());
    if (result.result().scenarios().size() > 1) {
      String main = result.simulation() == null ? "scenarios" : "simulation";
      tables.sort(Comparator.comparing(table -> !table.name().equals(main)));
    }
    tables.add(labels(result.result().study().observed().table().labels()));
    List<ResultTable.Row> notes =
        result.result().notes(result.simulation()).stream()
            .map(note -> new ResultTable.Row().text(note))
            .toList();
    tables.add(new ResultTable("notes", List.of(Column.text("note")), notes));
    return tables;
  }

  /** Which values were taken as exposed and as cases. */
  private static ResultTable labels(Labels labels) {
    return new ResultTable(
        "labels",
        Stream.of("exposed", "unexposed", "cases", "noncases").map(Column::text).toList(),
        List.of(
            new ResultTable.Row()
                .text(labels.exposed())
                .text(labels.unexposed())
                .text(labels.cases())
                .text(labels.noncases())));
  }

  private static ResultTable reporting(ResultTable table, Progress progress) {
    int size = table.rows().size();
    return ResultTable.lazy(
        table.name(),
        table.columns(),
        size,
        row -> {
          progress.report((double) row / size);
          return table.rows().get(row);
        });
  }
}
