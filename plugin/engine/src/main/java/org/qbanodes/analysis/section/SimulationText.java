package org.qbanodes.analysis.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.UnitOfTime;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.presentation.text.DriverText;
import org.qbanodes.presentation.text.Sheet;
import org.qbanodes.simulation.Discard;
import org.qbanodes.simulation.Driver;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.simulation.Summary;

/** A simulation for a reader. */
public final class SimulationText {
  /** The order in which a reader gets the kinds of error. */
  public static final List<ErrorStage> TOTAL_FIRST =
      List.of(ErrorStage.TOTAL, ErrorStage.SYSTEMATIC, ErrorStage.RANDOM);

  private final Sheet page;
  private final Simulation simulation;
  private final Measure measure;
  private final UnitOfTime unit;
  private final String intervals;

  /** A rate difference is per 1,000 person-years, if the unit of time is stated. */
  public SimulationText(Sheet page, Simulation simulation, UnitOfTime unit) {
    this.unit = unit;
    this.page = page;
    this.simulation = simulation;
    measure = simulation.measure();
    intervals = "Median (" + Digits.level(simulation.level()) + " simulation interval)";
  }

  /** A sentence on how a simulation is run. */
  public static String describe(SimulationSettings settings, int scenarios) {
    return describe(settings, scenarios, "by the method '" + settings.randomError().key() + "'");
  }

  private static String describe(SimulationSettings settings, int scenarios, String randomError) {
    return "%s iterations%s, %s, random error %s."
        .formatted(
            Digits.count(settings.iterations()),
            scenarios > 1 ? " for each scenario" : "",
            settings.seed() == null ? "no seed yet" : "seed " + settings.seed(),
            randomError);
  }

  public void settings() {
    int scenarios = simulation.scenarios().size();
    page.paragraph(
        simulation.exactFits().isEmpty()
            ? describe(simulation.settings(), scenarios)
            : describe(simulation.settings(), scenarios, "from " + standardError(simulation)));
  }

  private static String standardError(Simulation simulation) {
    return simulation.settings().randomError() == RandomError.CONVENTIONAL
        ? "the uncorrected model's standard error"
        : "the estimate's standard error at the drawn parameters";
  }

  /** For a methods paragraph: how a model with covariates was simulated. */
  public static String adjustedMethod(Simulation simulation) {
    String method =
        "Random error was added by subtracting a standard normal draw times %s%s."
            .formatted(
                standardError(simulation),
                simulation.measure().isRatio() ? ", on the log scale" : "");
    return simulation
        .exactFits()
        .filter(fits -> fits.checked() > 0)
        .map(
            fits ->
                "%s The model was fitted exactly at %s of the draws. Estimates and standard errors at the others were interpolated by a Gaussian process, which agreed to within %s%% of a standard error with %s exact fits that it had not seen."
                    .formatted(
                        method,
                        Digits.count(fits.count()),
                        fits.largestErrorInPercent(),
                        Digits.count(fits.checked())))
        .orElse(method);
  }

  /** Total, systematic and random error side by side, and then the other measures. */
  public void stages(ScenarioResult result) {
    stages(result, "");
    otherMeasures(result);
  }

  /**
   * The headline measure alone.
   *
   * @param where words to follow the measure, such as " in scenario 2"
   */
  public void stages(ScenarioResult result, String where) {
    String none = Digits.plain(measure.nullValue());
    Double threshold = simulation.settings().threshold();
    List<String> header =
        new ArrayList<>(
            List.of(
                CommonText.capital(measure.label()) + unit.per(measure),
                intervals,
                "Below " + none,
                "Above " + none));
    if (threshold != null) {
      header.add("Above " + CommonText.parameter(shown(threshold)));
    }
    List<List<String>> rows = new ArrayList<>();
    for (ErrorStage stage : TOTAL_FIRST) {
      Summary summary = result.summary(stage, measure);
      rows.add(
          List.of(
                  stage.label(),
                  Digits.withInterval(unit.shown(summary.estimate())),
                  Digits.percent(summary.belowNull()),
                  Digits.percent(summary.aboveNull()),
                  Digits.percent(summary.aboveThreshold()))
              .subList(0, header.size()));
    }
    Summary total = result.summary(ErrorStage.TOTAL, measure);
    page.caption(
            "Simulated "
                + measure.label()
                + where
                + ", and the shares of the kept draws on each side")
        .grid("llr", header, rows);
    if (total.estimate().hasInterval()) {
      page.note(
          "Monte Carlo error for total error: median %s, lower limit %s, upper limit %s."
              .formatted(
                  Digits.significant(shown(total.medianError()), 2),
                  Digits.significant(shown(total.lowerError()), 2),
                  Digits.significant(shown(total.upperError()), 2)));
    }
  }

  /** A value of the headline measure, in the unit in which that is shown. */
  double shown(double value) {
    return measure == Measure.IRD ? unit.shown(value) : value;
  }

  private void otherMeasures(ScenarioResult result) {
    List<List<String>> rows = new ArrayList<>();
    for (Summary summary : result.summaries()) {
      Measure other = summary.estimate().measure();
      if (other != measure && summary.stage() == ErrorStage.TOTAL) {
        rows.add(
            List.of(
                CommonText.capital(other.label()) + unit.per(other),
                Digits.withInterval(unit.shown(summary.estimate()))));
      }
    }
    if (!rows.isEmpty()) {
      page.caption("The other measures, simulated")
          .grid("l", List.of("Total error", intervals), rows);
    }
  }

  /** The iterations that were lost, added up over the scenarios. */
  public void discards() {
    Map<Discard, Long> sums = new LinkedHashMap<>();
    for (ScenarioResult result : simulation.scenarios()) {
      for (Discard line : result.discards()) {
        sums.merge(line.withCount(0), line.count(), Long::sum);
      }
    }
    List<Discard> discards =
        sums.keySet().stream().sorted(Comparator.comparing(Discard::stage)).toList();
    int scenarios = simulation.scenarios().size();
    if (discards.isEmpty()) {
      boolean ran =
          simulation.scenarios().get(0).summary(ErrorStage.SYSTEMATIC, measure).kept() > 0;
      page.paragraph(ran ? "No iteration was discarded." : "There was nothing to simulate.");
      return;
    }
    List<List<String>> rows = new ArrayList<>();
    for (Discard line : discards) {
      double count = sums.getOrDefault(line, 0L);
      rows.add(
          List.of(
              line.stage().label(),
              Digits.count(count),
              Digits.percent(count / simulation.settings().iterations() / scenarios),
              (line.step() == 0 ? "" : "step " + line.step() + ": ") + line.words()));
    }
    page.caption("Discarded iterations" + (scenarios > 1 ? ", in all scenarios together" : ""))
        .grid("lrrl", List.of("Discarded", "Iterations", "Share", "Cause"), rows);
  }

  /** The ranking of the parameters, each shown under the name that {@code names} gives it. */
  public void drivers(List<Driver> drivers, UnaryOperator<String> names) {
    new DriverText(measure, drivers, names, unit).write(page);
  }

  /** From the least lower limit to the greatest upper one, with total error; the note says so. */
  public static Estimate span(Simulation simulation, Measure measure) {
    return span(simulation, ErrorStage.TOTAL, measure);
  }

  /** The same for any kind of error. */
  public static Estimate span(Simulation simulation, ErrorStage stage, Measure measure) {
    return ScenarioText.span(
        simulation.scenarios().stream()
            .map(result -> result.summary(stage, measure).estimate())
            .toList(),
        simulation.level());
  }

  /** A row for each scenario. */
  public void scenarios() {
    List<List<String>> rows = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    int size = simulation.scenarios().size();
    for (int scenario = 0; scenario < Math.min(size, page.maxRows()); scenario++) {
      ScenarioResult result = simulation.scenarios().get(scenario);
      Summary total = result.summary(ErrorStage.TOTAL, measure);
      rows.add(
          List.of(
              Integer.toString(scenario + 1),
              Digits.withInterval(unit.shown(total.estimate())),
              Digits.withInterval(
                  unit.shown(result.summary(ErrorStage.SYSTEMATIC, measure).estimate())),
              Digits.percent(total.aboveNull()),
              Digits.percent(1 - (double) total.kept() / simulation.settings().iterations())));
      if (!result.problem().isEmpty() && notes.size() < CommonText.MAX_NOTES) {
        notes.add("No. " + (scenario + 1) + ": " + result.problem());
      }
    }
    page.caption("Simulated " + measure.label() + " in each scenario")
        .grid(
            "rllr",
            List.of(
                "No.",
                ErrorStage.TOTAL.label(),
                ErrorStage.SYSTEMATIC.label(),
                "Above " + Digits.plain(measure.nullValue()),
                "Discarded"),
            rows)
        .more(rows.size(), size, "scenarios", "simulation")
        .note(
            "%s: %s. The two shares are for total error."
                .formatted(
                    CommonText.capital(measure.label()) + unit.per(measure),
                    CommonText.inSentence(intervals)))
        .notes(notes);
  }
}
