package org.qbanodes.analysis.adjusted.view;

import java.util.List;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.analysis.adjusted.AnalysedPeople;
import org.qbanodes.analysis.plan.Plan;
import org.qbanodes.analysis.report.ThresholdMethods;
import org.qbanodes.analysis.section.CaveatText;
import org.qbanodes.analysis.section.SimulationMethods;
import org.qbanodes.analysis.section.SimulationText;
import org.qbanodes.analysis.section.StepMethods;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.model.corrected.ChainCheck;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.Clustering;
import org.qbanodes.model.study.Study;
import org.qbanodes.presentation.page.Assets;
import org.qbanodes.presentation.page.DataMethods;
import org.qbanodes.presentation.page.Paragraphs;
import org.qbanodes.presentation.text.Digits;
import org.qbanodes.simulation.Simulation;

/** The methods of an analysis with covariates as a paper states them, made from what was run. */
final class AdjustedMethods {
  private final Paragraphs prose = new Paragraphs();
  private final Study study;
  private final AdjustedResult result;
  private final Adjustment adjustment;
  private final String level;

  private AdjustedMethods(Study study, AdjustedResult result) {
    this.study = study;
    this.result = result;
    adjustment = result.adjustment();
    level = Digits.level(result.level());
  }

  /** On the people and the model, on the corrections, and on all that followed. */
  static List<String> paragraphs(Plan plan, AdjustedResult result) {
    AdjustedMethods methods = new AdjustedMethods(plan.study(), result);
    Paragraphs prose = methods.prose;
    methods.people();
    methods.model();
    result.parts().forEach(part -> part.methods(prose, plan.study(), result));
    if (!result.chain().steps().isEmpty()) {
      prose.next();
      methods.corrections();
    }
    Simulation simulation = result.simulation();
    if (simulation != null) {
      prose.next();
      SimulationMethods common = new SimulationMethods(prose, simulation);
      common.draws();
      prose.say("%s", SimulationText.adjustedMethod(simulation));
      common.summaries();
    }
    ThresholdMethods.write(prose, plan, result.ratio());
    prose.say("The analysis was run with %s.", Assets.product());
    return prose.all();
  }

  private void people() {
    AnalysedPeople basis = result.basis();
    DataMethods data = new DataMethods(prose, study);
    data.people(basis.people(), basis.cases());
    data.leftOut(basis.leftOut());
  }

  private void model() {
    String covariates = AdjustedText.adjustedFor(study, adjustment);
    String measure = result.measure().label();
    if (!hasEstimate()) {
      prose.say(
          "The plan asks for the %s by %s, adjusted for %s. The people give no estimate.",
          measure, adjustment.model().label(), covariates);
      return;
    }
    prose.say("%s", adjustment.model().methods(result.measure(), covariates, adjustment.options()));
    if (study.observed().table().isWeighted()) {
      prose.say("Each person carried a weight from the data, which was taken as known.");
    }
    prose.say(
        "The %s Wald confidence interval is from %s.",
        level,
        result.observed().sandwich() ? adjustment.model().sandwich() : "the model's own variance");
    adjustment
        .options()
        .get(Clustering.OPTION)
        .ifPresent(own -> prose.say("Scores were summed within the clusters of %s.", own.column()));
  }

  private boolean hasEstimate() {
    return !Double.isNaN(result.observed().estimate(result.measure()).value());
  }

  private void corrections() {
    Chain chain = result.chain();
    StepMethods steps = new StepMethods(prose, chain);
    steps.idleSteps();
    if (!CaveatText.corrects(chain)) {
      return;
    }
    if (!hasEstimate()) {
      prose.say("The plan states corrections for %s.", steps.listed());
      return;
    }
    steps.corrected("the adjusted estimate");
    int weighting = ChainCheck.weightingSteps(chain, result.measures());
    boolean weighted = weighting > 0;
    if (chain.steps().stream()
        .limit(weighting)
        .anyMatch(step -> step.correction().needsPeople().isEmpty())) {
      prose.say(
          "Each person was corrected as a table of one. This gave weights for their possible true exposures and outcomes, with which the estimating equations were solved again%s (a corrected score; Zucker and Spiegelman 2008).",
          adjustment.model().alsoRefitted());
    }
    if (chain.effectiveSteps().stream()
        .anyMatch(step -> step.correction().isUnmeasuredConfounder())) {
      prose.say(
          "Unmeasured confounding was removed last, from the exposure's estimate, so its parameters are those within levels of the covariates.");
    }
    steps.scenarios(result.scenarios());
    prose.say(
        "Corrected estimates%s have %s confidence intervals%s, which treat the bias parameters as known.",
        chain.isRandom() ? " take each distribution at its median, and" : "",
        level,
        weighted ? " from " + adjustment.model().sandwich() : "");
  }
}
