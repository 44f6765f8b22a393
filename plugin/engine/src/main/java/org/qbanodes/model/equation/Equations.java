package org.qbanodes.model.equation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Model.Errors;

/**
 * One model's equations for one set of people. It is immutable, and shared between threads.
 *
 * <p>Each person enters the model's score twice, as exposed and as unexposed, with weights whose
 * expectation is the true cell (Akazawa, Kinukawa and Nakamura 1998; Zucker and Spiegelman 2008).
 */
public final class Equations {
  /** While fewer are at risk, a Cox model in which missed cases stay does not use the time. */
  public static final int LEAST_AT_RISK = TimedCoxScore.LEAST;

  private final List<Measure> measures;
  private final Supplier<Solver> solvers;

  /** Those of a Cox model with an exposure; null for any other. */
  final @Nullable ModelData atRisk;

  Equations(List<Measure> measures, Supplier<Solver> solvers) {
    this(measures, null, solvers);
  }

  private Equations(List<Measure> measures, @Nullable ModelData atRisk, Supplier<Solver> solvers) {
    this.atRisk = atRisk;
    this.measures = measures;
    this.solvers = solvers;
  }

  /**
   * A generalised linear model of the outcome: with the logit link for odds, and otherwise the log
   * link.
   *
   * @param usual the variance of the uncorrected model without known weights
   */
  public static Equations glm(
      ModelData people, Denominator denominator, Measure measure, Errors usual) {
    return ofOutcome(
        people,
        measure,
        false,
        (some, rows) ->
            new RegressionSolver(
                GlmScore.ofOutcome(rows, denominator, some.exposureTerm()), measure, usual));
  }

  /**
   * Cox's model, with Breslow's method for ties.
   *
   * @param least the fewest people at risk with whom a time counts, where weights are spread over
   *     time
   */
  public static Equations cox(ModelData people, int least) {
    return ofOutcome(people, Measure.HR, true, (some, rows) -> new CoxSolver(some, rows, least));
  }

  /** A logistic model of the exposure, and each arm's weighted risk or rate. */
  public static Equations propensity(ModelData people, Design design, Target target) {
    ModelRows rows = new ModelRows(people, false);
    return new Equations(design.measures(), () -> new PropensitySolver(rows, design, target));
  }

  private static Equations ofOutcome(
      ModelData people,
      Measure measure,
      boolean riskSets,
      BiFunction<ModelData, ModelRows, Solver> solver) {
    ModelRows rows = new ModelRows(people, riskSets);
    return new Equations(
        List.of(measure),
        riskSets ? people : null,
        () ->
            new LevelsWithoutCases(
                people,
                solver.apply(people, rows),
                fewer -> solver.apply(fewer, new ModelRows(fewer, riskSets))));
  }

  /**
   * Cox's equations for the covariates alone, with signed events. Everyone is given as unexposed,
   * and there are coefficients but no effects.
   */
  public static Equations coxWithoutExposure(ModelData people) {
    ModelRows rows = new ModelRows(people, true);
    return new Equations(
        List.of(),
        () -> new RegressionSolver(new EventTimeCoxScore(rows, null), Measure.HR, Errors.MODEL));
  }

  /** Whether {@link SmallRiskSets} applies. */
  public boolean hasRiskSets() {
    return atRisk != null;
  }

  public List<Measure> measures() {
    return measures;
  }

  /** A solver holds about 100 bytes for each row, and 300 for Cox with delayed entry. */
  public Solver newSolver() {
    return solvers.get();
  }
}
