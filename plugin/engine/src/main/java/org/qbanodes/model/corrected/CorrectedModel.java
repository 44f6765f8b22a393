package org.qbanodes.model.corrected;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.FittedModel;
import org.qbanodes.model.equation.PersonWeights;
import org.qbanodes.model.equation.TimedWeights;
import org.qbanodes.model.equation.Timeline;
import org.qbanodes.model.people.People;

/**
 * A model with covariates under a chain of corrections. The linear steps turn each person into four
 * signed weights, for which the model's equations are solved. The confounders and selection factors
 * that end the chain then act on the estimate alone. It is immutable; each thread takes its own
 * {@link CorrectedFit}.
 */
public final class CorrectedModel {
  final PersonChain chain;
  final ParameterGroups groups;

  /** With the people whom the model leaves out for want of cases. */
  final ParameterGroups everyone;

  final Equations equations;
  private final boolean hasRiskSets;

  /** Null unless it matters when the errors of the outcome happen. */
  private final @Nullable Timeline timeline;

  final double confidence;
  private final FittedModel observed;

  private CorrectedModel(
      PersonChain chain, Equations equations, double confidence, FittedModel observed) {
    this.chain = chain;
    this.equations = equations;
    this.confidence = confidence;
    this.observed = observed;
    groups = new ParameterGroups(chain);
    People people = chain.people;
    everyone =
        people.everyone() == people
            ? groups
            : new ParameterGroups(new PersonChain(people.everyone(), chain.space, chain.steps()));
    hasRiskSets = equations.measures().contains(Measure.HR);
    timeline =
        !isTimed(chain.steps())
            ? null
            : new Timeline(
                people.size(),
                hasRiskSets ? people.strata().size() : 1,
                row ->
                    new Timeline.Person(
                        hasRiskSets ? people.stratum(row) : 0,
                        people.entry(row),
                        people.exit(row),
                        people.cell(row),
                        people.count(row),
                        people.weight(row)));
  }

  private boolean isTimed(int steps) {
    return followsMissedCases(steps)
        || (hasRiskSets
            && IntStream.range(0, steps)
                .anyMatch(step -> ChainCheck.mayReadTime(chain.step(step), chain.design())));
  }

  /** Whether the missed cases of one of the first so many steps stay in follow-up. */
  public boolean followsMissedCases(int steps) {
    return chain.missingStep() >= 0 && chain.missingStep() < steps;
  }

  /** Space for the people's weights after so many of the steps that weight them. */
  PersonWeights newWeights(int steps) {
    PersonWeights weights = new PersonWeights(rows());
    if (timeline != null && isTimed(steps)) {
      weights.setTimed(new TimedWeights(timeline, followsMissedCases(steps)));
    }
    return weights;
  }

  /** The same model of the same people, under a chain that differs in its assumptions alone. */
  public CorrectedModel under(Chain other) {
    return new CorrectedModel(
        new PersonChain(chain.people, new ParameterSpace(other), chain.steps()),
        equations,
        confidence,
        observed);
  }

  /**
   * Fits the uncorrected model.
   *
   * @param space of a chain that has passed its {@link ChainCheck}
   * @throws org.qbanodes.data.cohort.NoEstimateException if that model has no estimate
   */
  public static CorrectedModel of(
      People people,
      Equations equations,
      ParameterSpace space,
      double confidence,
      Progress progress) {
    PersonWeights recorded = new PersonWeights(people.size());
    for (int row = 0; row < people.size(); row++) {
      recorded.setRecorded(row, people.cell(row) % 2 == 0, people.cell(row) < 2);
    }
    FittedModel observed = equations.newSolver().observed(recorded, confidence, progress);
    int weighting = ChainCheck.weightingSteps(space.chain(), equations.measures());
    return new CorrectedModel(
        new PersonChain(people, space, weighting), equations, confidence, observed);
  }

  /** The uncorrected model, with its usual variance. */
  public FittedModel observed() {
    return observed;
  }

  public ParameterSpace space() {
    return chain.space;
  }

  public double confidence() {
    return confidence;
  }

  public int rows() {
    return chain.people.size();
  }

  public int steps() {
    return space().chain().steps().size();
  }

  /** How many of the steps weight the people. The rest need no fit. */
  public int weightingSteps() {
    return chain.steps();
  }

  /**
   * The measures that are left after so many steps. A confounder that is stated by a ratio corrects
   * every ratio alike, and one that is stated by a difference only that difference.
   */
  public List<Measure> measures(int steps) {
    List<Step> all = space().chain().steps();
    List<Step> direct = all.subList(Math.min(steps, weightingSteps()), steps);
    return equations.measures().stream()
        .filter(
            measure ->
                direct.stream()
                    .map(step -> step.measureIn(chain.design()))
                    .allMatch(stated -> stated.isRatio() ? measure.isRatio() : stated == measure))
        .toList();
  }

  public CorrectedFit newFit() {
    return new CorrectedFit(this);
  }

  public Margins newMargins() {
    return new Margins(this);
  }
}
