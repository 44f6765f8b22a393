package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.model.Sparseness;
import org.qbanodes.estimate.Estimate;
import org.qbanodes.input.Checks;
import org.qbanodes.input.InputException;
import org.qbanodes.result.Notice;
import org.qbanodes.result.Progress;
import org.qbanodes.study.Study;
import org.qbanodes.table.Measure;

/**
 * A probabilistic bias analysis: one simulation for each scenario, all from the same seed, so that
 * scenarios differ by their parameters and not by chance. {@link SimulationTables} gives the rows.
 *
 * @param settings those that were used, with the seed
 * @param level that of the simulation intervals
 * @param measure the headline measure
 * @param notes how it was made
 */
public record Simulation(
    SimulationSettings settings,
    double level,
    Measure measure,
    ParameterSpace space,
    List<ScenarioResult> scenarios,
    List<Notice> warnings,
    List<String> notes) {

  /** The most scenarios that are simulated. */
  public static final int MAX_SCENARIOS = 10_000;

  private static final int WARNED_SCENARIOS = 3;

  /**
   * Simulates a study. With one scenario, too few kept draws are refused; with several, such a
   * scenario keeps its rows, with the reason. So does a table with a {@link Study#gap}.
   *
   * @param threads how many to use; 0 for every core
   */
  public static Simulation of(
      Study study, SimulationSettings settings, int threads, Progress progress) {
    settings.check(study.chain());
    ParameterSampler sampler = sampler(study.model().space(), progress);
    Model model = Rehearsal.choose(study, settings.randomError(), sampler, progress);
    return run(model, sampler, settings, study.settings().confidence(), threads, progress);
  }

  /**
   * Simulates the correction of an estimate without a table.
   *
   * @param space of a chain from {@code DirectCorrection.chain}
   * @param standardError on the log scale for a ratio; NaN to simulate systematic error alone
   */
  public static Simulation ofEstimate(
      ParameterSpace space,
      Estimate estimate,
      double standardError,
      double level,
      SimulationSettings settings,
      int threads,
      Progress progress) {
    Model model = new EstimateModel(space, estimate, standardError);
    return run(model, sampler(space, progress), settings, level, threads, progress);
  }

  private static ParameterSampler sampler(ParameterSpace space, Progress progress) {
    int count = space.scenarios();
    if (count > MAX_SCENARIOS) {
      throw new InputException(
          "Each of the "
              + count
              + " scenarios would be simulated, and the limit is "
              + MAX_SCENARIOS
              + ". Shorten the lists, or state distributions in their place.");
    }
    return new ParameterSampler(space, progress);
  }

  private static Simulation run(
      Model model,
      ParameterSampler sampler,
      SimulationSettings given,
      double level,
      int threads,
      Progress progress) {
    Checks.nonNegative("threads", threads);
    SimulationSettings settings = given.seeded();
    int count = model.space().scenarios();
    List<ScenarioResult> results = new ArrayList<>();
    for (int scenario = 0; scenario < count; scenario++) {
      results.add(
          new ScenarioResult(
              new Experiment(model, sampler, settings, scenario),
              level,
              Objects.requireNonNullElse(settings.threshold(), Double.NaN),
              threads == 0 ? Runtime.getRuntime().availableProcessors() : Math.min(threads, 256),
              progress.part((double) scenario / count, (scenario + 1.0) / count)));
    }
    String problem = count == 1 && model.gap().isEmpty() ? results.get(0).problem() : "";
    if (!problem.isEmpty()) {
      throw new InputException(problem);
    }
    return new Simulation(
        settings,
        level,
        model.headline(),
        model.space(),
        List.copyOf(results),
        warnings(model, results),
        model.notes());
  }

  private static List<Notice> warnings(Model model, List<ScenarioResult> results) {
    List<Notice> warnings = new ArrayList<>(model.warnings());
    int warned = 0;
    for (int scenario = 0; scenario < results.size(); scenario++) {
      List<Notice> own = results.get(scenario).warnings();
      if (!own.isEmpty() && warned++ < WARNED_SCENARIOS) {
        String place = "Scenario " + (scenario + 1);
        own.forEach(notice -> warnings.add(results.size() == 1 ? notice : notice.in(place)));
      }
    }
    if (warned > WARNED_SCENARIOS) {
      warnings.add(
          SimulationNotice.MANY_DISCARDS.of(
              warned + " scenarios in all discard more than 5% of their iterations.",
              "See the discards."));
    }
    return List.copyOf(warnings);
  }

  /** The allowance that was made for small strata. */
  public Sparseness sparseness() {
    return scenarios.get(0).experiment().model.sparseness();
  }

  public long seed() {
    return Objects.requireNonNull(settings.seed());
  }

  /**
   * The total-error median and interval of the headline measure; missing with several scenarios.
   */
  public Estimate headline() {
    return scenarios.size() == 1
        ? scenarios.get(0).summary(ErrorStage.TOTAL, measure).estimate()
        : Estimate.missing(measure, "There is one result for each scenario.");
  }
}
