package org.qbanodes.analysis.report;

import java.util.List;
import org.qbanodes.analysis.plan.PlanResult;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.SimulationMethods;
import org.qbanodes.analysis.section.StepMethods;
import org.qbanodes.analysis.tables.SmallCounts;
import org.qbanodes.bias.model.Sparseness;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimator;
import org.qbanodes.model.estimate.Pooling;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Assets;
import org.qbanodes.presentation.page.DataMethods;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.CommonText;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.Simulation;

/** The methods of an analysis of tables as a paper states them, made from what was run. */
final class Methods {
  private final PlanResult all;
  private final Study study;
  private final Design design;
  private final Measure measure;
  private final String level;
  private final Paragraphs prose = new Paragraphs();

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
    Study study = methods.study;
    Paragraphs prose = methods.prose;
    DataMethods data = new DataMethods(prose, study);
    data.write();
    data.leftOut(study.observed().leftOut());
    methods.estimator();
    if (!study.chain().steps().isEmpty()) {
      prose.next();
      methods.corrections();
    }
    if (all.simulation() != null && !study.lacks(study.headline())) {
      prose.next();
      methods.simulation(all.simulation());
    }
    ThresholdMethods.write(prose, all.plan(), study.design().measures().get(0));
    prose.say("The analysis was run with %s.", Assets.product());
    return prose.all();
  }

  private void estimator() {
    Pooling pooling = study.settings().pooling();
    boolean stratified = study.observed().table().strata().size() > 1;
    prose.say(
        "The uncorrected estimate is the %s, with a %s Wald confidence interval%s.",
        stratified && pooling != Pooling.CRUDE
            ? measure.label() + " " + pooled()
            : "crude " + measure.label(),
        level,
        measure.isRatio() ? " on the log scale" : "");
    if (study.observed().table().isWeighted()) {
      prose.say(
          "Each cell is a sum of weights, and its variance the sum of their squares; the weights were taken as known.");
    }
    if (study.gap().isPresent()) {
      prose.say("Estimates are missing, as %s.", study.gap().get().reason());
      return;
    }
    smallCounts();
    if (stratified) {
      prose.say(
          "Homogeneity over the strata was tested by a score test, referred to a χ² distribution with the same first three moments.");
    }
    if (!study.model().table().strata().equals(study.observed().table().strata())) {
      prose.say("In each stratum with a zero count, 0.5 was added to every count.");
    }
    if (all.plan().mantelHaenszel().exact()) {
      prose.say(
          "The conditional maximum-likelihood ratio is given too, with exact and mid-p limits.");
    }
    if (all.plan().mantelHaenszel().testBased()) {
      prose.say("Miettinen's test-based limits are given too.");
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
      prose.say(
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

  private void corrections() {
    StepMethods steps = new StepMethods(prose, study.chain());
    steps.idleSteps();
    if (!CaveatText.corrects(study.chain())) {
      return;
    }
    if (study.lacks(study.headline())) {
      prose.say("The plan states corrections for %s.", steps.listed());
      return;
    }
    steps.corrected("the counts");
    if (study.model().size(study.model().steps()) > study.model().size(0)) {
      prose.say("The counts were split by the unmeasured confounder, and the strata %s.", pooled());
    }
    if (study.model().sparseness() != Sparseness.NONE) {
      sparseStrata(study.model().sparseness(), "");
    }
    steps.scenarios(all.result().scenarios());
    prose.say(
        "Corrected estimates%s have %s confidence intervals by the delta method, which carry the sampling error of the recorded counts and treat the bias parameters as known.",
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
    prose.say(
        "To allow for sparse strata%s (%s), a corrected count could be negative within a stratum, but not summed over the strata%s.",
        where,
        study.settings().sparseStrata() ? "as the plan asks" : "chosen automatically",
        sums ? ", and the Mantel–Haenszel sums took a form that is unbiased in small strata" : "");
  }

  private void simulation(Simulation simulation) {
    SimulationMethods common = new SimulationMethods(prose, simulation);
    common.draws();
    prose.say(
        "%s",
        switch (simulation.settings().randomError()) {
          case RESAMPLE -> resampling();
          case CONVENTIONAL ->
              "Random error was added as a standard normal deviate times the uncorrected estimate's standard error (Lash, Fox and Fink 2009).";
          case RECLASSIFY ->
              "Random error was added by reclassifying people in binomial draws, and then as a standard normal deviate times the reclassified table's standard error (Fox, MacLehose and Lash 2023).";
        });
    if (simulation.sparseness() != study.model().sparseness()) {
      sparseStrata(simulation.sparseness(), " in the simulation");
    }
    common.summaries();
  }

  private String resampling() {
    boolean stratified = study.observed().table().strata().size() > 1;
    boolean widened =
        stratified
            && design != Design.PERSON_TIME
            && study.settings().pooling() == Pooling.MANTEL_HAENSZEL;
    return "Random error was added by redrawing each recorded count, before correcting it, from a gamma distribution whose shape is that count plus 0.5"
        + (stratified ? "/k, for the k strata that add to the estimate" : "")
        + (widened ? ", widened where the strata are small." : ".")
        + (study.observed().table().isWeighted()
            ? " A sum of weights was redrawn as a count of people who each have the cell's weight Σw²/Σw."
            : "");
  }
}
