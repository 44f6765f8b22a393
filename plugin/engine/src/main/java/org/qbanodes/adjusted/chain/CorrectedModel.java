package org.qbanodes.adjusted.chain;

import java.util.List;
import org.qbanodes.adjusted.People;
import org.qbanodes.adjusted.equation.Equations;
import org.qbanodes.adjusted.equation.FittedModel;
import org.qbanodes.adjusted.equation.PersonWeights;
import org.qbanodes.correction.ParameterSpace;
import org.qbanodes.correction.Step;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;

/**
 * A model with covariates under a chain of corrections. The linear steps turn each person into four
 * signed weights, for which the model's equations are solved. The confounders and selection factors
 * that end the chain then act on the estimate alone. It is immutable; each thread takes its own
 * {@link CorrectedFit}.
 */
public final class CorrectedModel {
  final PersonChain chain;
  final Groups groups;
  final Equations equations;
  final double confidence;
  private final FittedModel observed;

  private CorrectedModel(
      PersonChain chain, Equations equations, double confidence, FittedModel observed) {
    this.chain = chain;
    this.equations = equations;
    this.confidence = confidence;
    this.observed = observed;
    groups = new Groups(chain);
  }

  /**
   * Fits the uncorrected model.
   *
   * @param space of a chain that has passed its {@link ChainCheck}
   * @throws org.qbanodes.regression.data.NoEstimateException if that model has no estimate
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
