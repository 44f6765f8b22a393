package org.qbanodes.analysis.eventtimes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.common.input.Setting;
import org.qbanodes.common.number.Normal;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.simulation.Discard;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.simulation.SimulationNotice;
import org.qbanodes.simulation.parallel.CostlyTasks;

/** Works out the scenarios of {@link CorrectedTerms}, and what the user should be told of them. */
record ScenarioRun<D>(
    ParameterSpace parameters,
    List<Coefficient> uncorrected,
    double confidence,
    MonteCarloSettings monteCarlo) {

  /** The share of the progress bar that the fits at the medians get, beside a simulation. */
  private static final double AT_MEDIANS = 0.1;

  List<Scenario<D>> all(BiasedModel<D> model, Progress progress) {
    int count = parameters.scenarios();
    AtomicReferenceArray<Scenario<D>> fitted = new AtomicReferenceArray<>(count);
    CostlyTasks.run(
        count,
        monteCarlo.threads(),
        parameters.isRandom() ? progress.part(0, AT_MEDIANS) : progress,
        (index, own) ->
            fitted.set(index, fit(model, index, count > 1 ? 1 : monteCarlo.threads(), own)));
    List<Scenario<D>> scenarios = IntStream.range(0, count).mapToObj(fitted::get).toList();
    if (scenarios.stream().noneMatch(Scenario::isPossible)) {
      throw refusal(scenarios.get(0));
    }
    return parameters.isRandom()
        ? simulate(model, scenarios, progress.part(AT_MEDIANS, 1))
        : scenarios;
  }

  private NoEstimateException refusal(Scenario<D> first) {
    NoEstimateException refusal = new NoEstimateException(first.problem());
    String values = parameters.describe(first.values());
    if (parameters.scenarios() > 1) {
      return refusal.in("No scenario is possible. In the first (" + values + ")");
    }
    return parameters.isRandom() ? refusal.in("At the medians (" + values + ")") : refusal;
  }

  private Scenario<D> fit(BiasedModel<D> model, int index, int threads, Progress progress) {
    double[] values = parameters.values(index);
    try {
      CorrectedFit<D> fit = model.fit(values.clone(), threads, progress);
      List<Coefficient> terms = terms(i -> fit.estimates()[i], i -> fit.standardErrors()[i]);
      return new Scenario<>(index + 1, values, terms, fit, "", null);
    } catch (NoEstimateException e) {
      return impossible(index, Objects.toString(e.getMessage()));
    }
  }

  Scenario<D> impossible(int index, String reason) {
    List<Coefficient> terms = terms(i -> Double.NaN, i -> Double.NaN);
    return new Scenario<>(index + 1, parameters.values(index), terms, null, reason, null);
  }

  private List<Coefficient> terms(IntToDoubleFunction values, IntToDoubleFunction errors) {
    double z = Normal.critical(confidence);
    List<Coefficient> terms = new ArrayList<>();
    for (Coefficient before : uncorrected) {
      double value = values.applyAsDouble(terms.size());
      double se = errors.applyAsDouble(terms.size());
      Estimate ratio = Estimate.wald(before.ratio().measure(), Math.exp(value), se * se, z);
      terms.add(new Coefficient(before.term(), value, se, ratio));
    }
    return terms;
  }

  private List<Scenario<D>> simulate(
      BiasedModel<D> model, List<Scenario<D>> scenarios, Progress progress) {
    List<Scenario<D>> possible = scenarios.stream().filter(Scenario::isPossible).toList();
    int estimates = Objects.requireNonNull(possible.get(0).fit()).estimates().length;
    if (estimates == 0) {
      return scenarios;
    }
    Optional<Measure> ratio = uncorrected.stream().findFirst().map(term -> term.ratio().measure());
    Map<Integer, ScenarioResult> results =
        Simulation.ofFits(
            model,
            estimates,
            ratio,
            parameters,
            possible.stream().map(each -> each.number() - 1).toList(),
            monteCarlo.settings(estimates),
            confidence,
            monteCarlo.threads(),
            progress);
    return scenarios.stream().map(each -> each.with(results.get(each.number() - 1))).toList();
  }

  /** Where there are several scenarios, each kind of notice is given for the first that has it. */
  List<Notice> warnings(List<Scenario<D>> scenarios) {
    List<Notice> warnings = new ArrayList<>();
    List<Scenario<D>> impossible = scenarios.stream().filter(each -> !each.isPossible()).toList();
    if (!impossible.isEmpty()) {
      warnings.add(
          EventTimeNotice.IMPOSSIBLE_SCENARIOS.of(
              "%s of %s scenarios are impossible, and have no estimates. The first is %s: %s"
                  .formatted(
                      impossible.size(),
                      scenarios.size(),
                      name(impossible.get(0)),
                      impossible.get(0).problem()),
              "The column 'note' of the %s gives the reason for each."
                  .formatted(uncorrected.isEmpty() ? "cumulative incidence" : "terms")));
    }
    Map<String, List<Scenario<D>>> having = new LinkedHashMap<>();
    for (Scenario<D> scenario : scenarios) {
      for (String kind : own(scenario).stream().map(Notice::kind).distinct().toList()) {
        having.computeIfAbsent(kind, key -> new ArrayList<>()).add(scenario);
      }
    }
    having.forEach(
        (kind, all) -> {
          String place =
              "In "
                  + name(all.get(0))
                  + (all.size() > 1 ? " and " + (all.size() - 1) + " more" : "");
          own(all.get(0)).stream()
              .filter(notice -> notice.kind().equals(kind))
              .map(notice -> scenarios.size() > 1 ? notice.in(place) : notice)
              .forEach(warnings::add);
        });
    if (monteCarlo.iterations() != null && !parameters.isRandom()) {
      warnings.add(
          EventTimeNotice.UNUSED_ITERATIONS.of(
              "Iterations were asked for, but no parameter is a distribution, so nothing was simulated.",
              "Give a parameter as a distribution, or do not set " + Setting.ITERATIONS + "."));
    }
    return warnings;
  }

  private String name(Scenario<D> scenario) {
    return "scenario " + scenario.number() + " (" + parameters.describe(scenario.values()) + ")";
  }

  private List<Notice> own(Scenario<D> scenario) {
    CorrectedFit<D> fit = scenario.fit();
    List<Notice> notices = new ArrayList<>(fit == null ? List.of() : fit.warnings());
    ScenarioResult simulation = scenario.simulation();
    if (simulation == null) {
      return notices;
    }
    int iterations = monteCarlo.iterationsOrDefault();
    long discarded = scenario.impossibleDraws().map(Discard::count).orElse(0L);
    long kept =
        IntStream.range(0, uncorrected.size())
            .mapToLong(term -> simulation.summary(ErrorStage.TOTAL, term).kept())
            .min()
            .orElse(iterations - discarded);
    double share = 1 - (double) kept / iterations;
    boolean tooFew = kept < ScenarioResult.MIN_KEPT;
    if (share > ScenarioResult.WARNING_SHARE || tooFew) {
      notices.add(
          SimulationNotice.MANY_DISCARDS.of(
              "%s%% of the iterations were discarded, so %s. %s"
                  .formatted(
                      Numbers.rounded(100 * share, 3),
                      tooFew
                          ? "too few are left for a simulation interval"
                          : "the draws that remain differ from the stated distributions",
                      2L * discarded >= iterations - kept
                          ? scenario.impossibleDraws().map(Discard::words).orElse("")
                          : "Most of them gave a term no standard error."),
              "Narrow the distributions to values that the data allow."));
    }
    return notices;
  }
}
