package org.qbanodes.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.qbanodes.analysis.ScenarioGrid;
import org.qbanodes.analysis.SmallCounts;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.model.Sparseness;
import org.qbanodes.estimate.Estimator;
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
    if (all.simulation() != null && !methods.study.lacks(methods.study.headline())) {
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
    Labels labels = table.labels();
    say(
        "We analysed %s%s%s%s.",
        table.isWeighted() ? weightedSize(table.crude()) : size(table.crude()),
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

  private String size(Stratum crude) {
    double cases = crude.exposedCases() + crude.unexposedCases();
    double rest = crude.exposedNoncases() + crude.unexposedNoncases();
    return switch (design) {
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
  }

  /** A weighted table does not say how many people there are. */
  private String weightedSize(Stratum crude) {
    String cases = Digits.count(crude.exposedCases() + crude.unexposedCases());
    String rest = Digits.count(crude.exposedNoncases() + crude.unexposedNoncases());
    return switch (design) {
      case COHORT ->
          "a weighted cohort, with weights that sum to %s for non-cases and %s for cases"
              .formatted(rest, cases);
      case CASE_CONTROL ->
          "a weighted case-control study, with weights that sum to %s for controls and %s for cases"
              .formatted(rest, cases);
      case PERSON_TIME ->
          "a weighted cohort, with %s units of weighted person-time and weights that sum to %s for cases"
              .formatted(rest, cases);
    };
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
    if (study.observed().table().isWeighted()) {
      say(
          "Each cell is a sum of weights, and its variance the sum of their squares; the weights were taken as known.");
    }
    if (study.gap().isPresent()) {
      say("Estimates are missing, as %s.", study.gap().get().reason());
      return;
    }
    smallCounts();
    if (stratified) {
      say(
          "Homogeneity over the strata was tested by a score test, referred to a χ² distribution with the same first three moments.");
    }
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

  private void smallCounts() {
    Estimator headline = study.headline();
    if (SmallCounts.doubt(study, headline).isPresent()
        && SmallCounts.score(study, headline).hasInterval()) {
      boolean pooledOdds =
          measure == Measure.OR
              && headline.pooling() != Pooling.CRUDE
              && study.observed().table().strata().size() > 1;
      say(
          "As the counts are too small for that interval, a score interval is given beside it (%s).",
          pooledOdds ? "Sato 1990" : "Miettinen and Nurminen 1985");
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
    if (study.lacks(study.headline())) {
      say("The plan states corrections for %s.", String.join("; ", each));
      return;
    }
    say(
        "We corrected the counts%s for %s.",
        each.size() > 1 ? ", in this order," : "", String.join("; ", each));
    if (study.model().size(study.model().steps()) > study.model().size(0)) {
      say("The counts were split by the unmeasured confounder, and the strata %s.", pooled());
    }
    if (study.model().sparseness() != Sparseness.NONE) {
      sparseStrata(study.model().sparseness(), "");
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

  /**
   * The allowance that was made.
   *
   * @param where words such as " in the simulation"
   */
  private void sparseStrata(Sparseness allowance, String where) {
    boolean sums =
        allowance == Sparseness.SPARSE_SUMS
            && study.settings().pooling() == Pooling.MANTEL_HAENSZEL
            && (!where.isEmpty() || study.model().needsSparseSums());
    say(
        "To allow for sparse strata%s (%s), a corrected count could be negative within a stratum, but not summed over the strata%s.",
        where,
        study.settings().sparseStrata() ? "as the plan asks" : "chosen automatically",
        sums ? ", and the Mantel–Haenszel sums took a form that is unbiased in small strata" : "");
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
    if (value instanceof Parameter.Scenarios column) {
      return stated(new Parameter.Values(column.values()));
    }
    return (value instanceof Parameter.Draws ? " taken from " : " set in turn to ")
        + value.describe();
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
    if (simulation.sparseness() != study.model().sparseness()) {
      sparseStrata(simulation.sparseness(), " in the simulation");
    }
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
        + (stratified ? "/k, for the k strata that add to the estimate" : "")
        + (widened ? ", widened where the strata are small." : ".")
        + (study.observed().table().isWeighted()
            ? " A sum of weights was redrawn as a count of people who each have the cell's weight Σw²/Σw."
            : "");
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
