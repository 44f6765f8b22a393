package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.analysis.ScenarioGrid;
import org.qbanodes.correction.Step;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.parameter.Correlation;
import org.qbanodes.parameter.Distribution;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.plan.PlanResult;
import org.qbanodes.published.EValue;
import org.qbanodes.report.text.CaveatText;
import org.qbanodes.report.text.CommonText;
import org.qbanodes.report.text.Digits;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.Simulation;
import org.qbanodes.study.Study;
import org.qbanodes.table.Design;
import org.qbanodes.table.Labels;
import org.qbanodes.table.LeftOut;
import org.qbanodes.table.Measure;
import org.qbanodes.table.StratifiedTable;
import org.qbanodes.table.Stratum;

/** The methods as a paper states them, made from what was run. */
final class Methods {
  private final PlanResult all;
  private final Study study;
  private final Design design;
  private final Measure measure;
  private final String level;
  private final List<String> sentences = new ArrayList<>();

  private Methods(PlanResult all) {
    this.all = all;
    study = all.plan().study();
    design = study.design();
    measure = study.headline().measure();
    level = Digits.level(study.settings().confidence());
  }

  /** On the data, on the corrections, and on all that followed. */
  static List<String> paragraphs(PlanResult all) {
    Methods methods = new Methods(all);
    List<String> paragraphs = new ArrayList<>();
    methods.data();
    methods.estimator();
    if (!all.plan().study().chain().steps().isEmpty()) {
      paragraphs.add(methods.endParagraph());
      methods.idleSteps();
    }
    if (CaveatText.corrects(all.plan().study().chain())) {
      methods.corrections();
    }
    if (all.simulation() != null) {
      paragraphs.add(methods.endParagraph());
      methods.simulation(all.simulation());
    }
    methods.thresholds();
    methods.say("The analysis was run with %s.", Assets.product());
    paragraphs.add(methods.endParagraph());
    return paragraphs;
  }

  private String endParagraph() {
    String paragraph = String.join(" ", sentences);
    sentences.clear();
    return paragraph;
  }

  private void say(String format, Object... values) {
    sentences.add(format.formatted(values));
  }

  private void data() {
    StratifiedTable table = study.observed().table();
    Stratum crude = table.crude();
    Labels labels = table.labels();
    double cases = crude.exposedCases() + crude.unexposedCases();
    double rest = crude.exposedNoncases() + crude.unexposedNoncases();
    String size =
        switch (design) {
          case COHORT ->
              "a cohort of %s people with %s cases"
                  .formatted(Digits.count(cases + rest), Digits.count(cases));
          case CASE_CONTROL ->
              "a case-control study of %s cases and %s controls"
                  .formatted(Digits.count(cases), Digits.count(rest));
          case PERSON_TIME ->
              "a cohort with %s cases in %s units of person-time"
                  .formatted(Digits.count(cases), Digits.count(rest));
        };
    say(
        "We analysed %s%s%s%s.",
        size,
        labels.cases().equals(Labels.DEFAULT.cases()) ? "" : " (cases: " + labels.cases() + ")",
        table.strata().size() == 1
            ? ""
            : ", in "
                + Digits.count(table.strata().size())
                + " strata"
                + (labels.covariates().isEmpty()
                    ? ""
                    : " by " + CommonText.list(labels.covariates())),
        labels.exposed().equals(Labels.DEFAULT.exposed())
            ? ""
            : ", comparing " + labels.exposed() + " with " + labels.unexposed());
    List<LeftOut> leftOut = study.observed().leftOut();
    if (!leftOut.isEmpty()) {
      say(
          "Rows of the input were left out for these reasons: %s.",
          CommonText.list(
              leftOut.stream()
                  .map(line -> line.reason() + " (" + Digits.count(line.rows()) + ")")
                  .toList()));
    }
  }

  private void estimator() {
    Pooling pooling = study.settings().pooling();
    boolean stratified = study.observed().table().strata().size() > 1;
    say(
        "The conventional estimate is the %s, with a %s Wald confidence interval%s.",
        stratified && pooling != Pooling.CRUDE
            ? measure.label() + " " + pooled()
            : "crude " + measure.label(),
        level,
        measure.isRatio() ? " on the log scale" : "");
    if (!study.model().table().strata().equals(study.observed().table().strata())) {
      say("In each stratum with a zero count, 0.5 was added to every count.");
    }
    if (all.plan().mantelHaenszel().exact()) {
      say("The conditional maximum-likelihood ratio is given too, with exact and mid-p limits.");
    }
    if (all.plan().mantelHaenszel().testBased()) {
      say("Miettinen's test-based limits are given too.");
    }
  }

  private String pooled() {
    Pooling pooling = study.settings().pooling();
    return pooling == Pooling.MANTEL_HAENSZEL
        ? "pooled by the Mantel–Haenszel method"
        : CommonText.inSentence(pooling.label());
  }

  /** Steps that change nothing are stated, but not as corrections. */
  private void idleSteps() {
    List<String> idle = steps(true);
    if (!idle.isEmpty()) {
      say(
          "No correction was made for %s: these parameters leave the estimates as they are.",
          String.join("; nor for ", idle));
    }
  }

  /** The steps that change nothing, or else the others, each with its number in the chain. */
  private List<String> steps(boolean idle) {
    List<Step> steps = study.chain().steps();
    return IntStream.range(0, steps.size())
        .filter(i -> steps.get(i).changesNothing(design) == idle)
        .mapToObj(i -> (steps.size() > 1 ? "(" + (i + 1) + ") " : "") + step(steps.get(i)))
        .toList();
  }

  private void corrections() {
    List<String> each = steps(false);
    say(
        "We corrected the counts%s for %s.",
        each.size() > 1 ? ", in this order," : "", String.join("; ", each));
    if (study.model().size(study.model().steps()) > study.model().size(0)) {
      say("The counts were split by the unmeasured confounder, and the strata %s.", pooled());
    }
    if (study.settings().sparseStrata()) {
      say("A corrected count could be negative within a stratum, but not summed over the strata.");
    }
    ScenarioGrid grid = all.result().scenarios();
    if (grid.size() > 1) {
      say(
          "The listed values combine into %s scenarios%s.",
          Digits.count(grid.size()),
          grid.impossible() == 0
              ? ""
              : ", " + Digits.count(grid.impossible()) + " of them impossible given the data");
    }
    say(
        "Corrected estimates%s have %s confidence intervals by the delta method, which carry the sampling error of the observed counts and treat the bias parameters as known.",
        study.chain().isRandom() ? " take each distribution at its median, and" : "", level);
  }

  private String step(Step step) {
    ParameterNames names = ParameterNames.of(study.chain());
    List<String> parts = new ArrayList<>();
    step.parameters()
        .forEach(
            (key, value) -> parts.add(CommonText.inSentence(names.of(step, key)) + stated(value)));
    for (Correlation pair : step.correlations()) {
      parts.add(
          "a Gaussian copula with correlation %s between %s and %s"
              .formatted(
                  CommonText.parameter(pair.rho()),
                  CommonText.inSentence(names.of(step, pair.first())),
                  CommonText.inSentence(names.of(step, pair.second()))));
    }
    return step.correction().inMethods(step, design)
        + (step.covariate().isEmpty() ? "" : " of " + step.covariate())
        + (parts.isEmpty() ? "" : ", with " + CommonText.list(parts));
  }

  private static String stated(Parameter value) {
    if (value instanceof Parameter.ByStratum) {
      return " stated for each stratum";
    }
    if (value instanceof Parameter.Fixed || value instanceof Distribution) {
      return (value instanceof Distribution ? " ~ " : " = ") + value.describe();
    }
    return (value instanceof Parameter.Draws ? " taken from " : " set in turn to ")
        + value.describe().replace("by scenario: ", "");
  }

  private void simulation(Simulation simulation) {
    boolean several = simulation.scenarios().size() > 1;
    long iterations = simulation.settings().iterations();
    say(
        "In a probabilistic bias analysis of %s iterations%s (seed %s), %s.",
        Digits.count(iterations),
        several ? " for each scenario" : "",
        simulation.seed(),
        study.chain().isRandom() && CaveatText.corrects(study.chain())
            ? "each iteration drew the bias parameters from their distributions and repeated the corrections"
            : "only random error was simulated");
    sentences.add(
        switch (simulation.settings().randomError()) {
          case RESAMPLE -> resampling();
          case CONVENTIONAL ->
              "Random error was added as a standard normal deviate times the conventional estimate's standard error (Lash, Fox and Fink 2009).";
          case RECLASSIFY ->
              "Random error was added by reclassifying people in binomial draws, and then as a standard normal deviate times the reclassified table's standard error (Fox, MacLehose and Lash 2023).";
        });
    double run = (double) iterations * simulation.scenarios().size();
    double systematic = run - kept(simulation, ErrorStage.SYSTEMATIC);
    double total = run - kept(simulation, ErrorStage.TOTAL);
    if (systematic + total == 0) {
      say("No iteration was discarded.");
    } else {
      say(
          "Iterations that gave an impossible table or no estimate were discarded%s: %s (%s) for systematic error and %s (%s) for total error.",
          several ? ", in all scenarios together" : "",
          Digits.count(systematic),
          Digits.percent(systematic / run),
          Digits.count(total),
          Digits.percent(total / run));
    }
    say(
        "We report the median and the %s simulation interval, from percentile %s to percentile %s of the kept draws.",
        level,
        CommonText.parameter(50 * (1 - simulation.level())),
        CommonText.parameter(50 * (1 + simulation.level())));
  }

  private String resampling() {
    boolean stratified = study.observed().table().strata().size() > 1;
    boolean widened =
        stratified
            && design != Design.PERSON_TIME
            && study.settings().pooling() == Pooling.MANTEL_HAENSZEL;
    return "Random error was added by redrawing each observed count, before correcting it, from a gamma distribution whose shape is that count plus 0.5"
        + (stratified ? "/k for k strata" : "")
        + (widened ? ", widened where the strata are small." : ".");
  }

  private double kept(Simulation simulation, ErrorStage stage) {
    return simulation.scenarios().stream()
        .mapToLong(result -> result.summary(stage, measure).kept())
        .sum();
  }

  private void thresholds() {
    if (!all.plan().tippingPoints().isEmpty()) {
      say(
          "Tipping points were found by varying one parameter and holding the others as stated%s.",
          study.chain().isRandom() ? ", distributions at their medians" : "");
    }
    EValue.Options options = all.plan().eValue();
    if (options != null) {
      Measure ratio = design.measures().get(0);
      say(
          "E-values (VanderWeele and Ding 2017) are for a true %s of %s%s.",
          ratio.label(),
          CommonText.parameter(options.trueValue()),
          ratio == Measure.RR
              ? ""
              : options.commonOutcome()
                  ? ", after conversion to an approximate risk ratio for a common outcome"
                  : ", and assume a rare outcome");
    }
  }
}
