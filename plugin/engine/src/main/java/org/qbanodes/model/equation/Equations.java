package org.qbanodes.model.equation;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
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

  private final boolean baselineStrata;
  private final @Nullable Double horizon;

  private Equations(
      List<Measure> measures,
      @Nullable ModelData atRisk,
      boolean baselineStrata,
      @Nullable Double horizon,
      Supplier<Solver> solvers) {
    this.baselineStrata = baselineStrata;
    this.horizon = horizon;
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
        List.of(measure),
        false,
        null,
        (some, rows) ->
            new RegressionSolver(
                GlmScore.ofOutcome(rows, denominator, some.exposureTerm()), measure, usual));
  }

  /**
   * Cox's model, with Breslow's method for ties.
   *
   * @param least the fewest people at risk with whom a time counts, where weights are spread over
   *     time
   * @param horizon the time of the standardised risks; null for none
   */
  public static Equations cox(ModelData people, int least, @Nullable Double horizon) {
    return ofOutcome(
        people,
        ofFollowUp(horizon),
        true,
        horizon,
        (some, rows) -> new CoxFollowUp(some, rows, least, horizon));
  }

  private static List<Measure> ofFollowUp(@Nullable Double horizon) {
    return horizon == null ? List.of(Measure.HR) : List.of(Measure.HR, Measure.RR, Measure.RD);
  }

  /** A logistic model of the exposure, and each arm's weighted risk or rate. */
  public static Equations propensity(ModelData people, Design design, Target target) {
    ModelRows rows = new ModelRows(people, false);
    return new Equations(
        design.measures(),
        null,
        false,
        null,
        () -> new PropensitySolver(rows, design, target, design.measures(), null));
  }

  /**
   * Propensity weights in person-time, for the hazard ratio, any risks, and the rates.
   *
   * @param horizon the time of the weighted risks; null for none
   */
  public static Equations weightedSurvival(
      ModelData people, Target target, @Nullable Double horizon) {
    ModelRows rows = new ModelRows(people, false);
    List<Measure> measures =
        Stream.concat(ofFollowUp(horizon).stream(), Design.PERSON_TIME.measures().stream())
            .toList();
    return new Equations(
        measures,
        null,
        false,
        horizon,
        () -> new PropensitySolver(rows, Design.PERSON_TIME, target, measures, horizon));
  }

  private static Equations ofOutcome(
      ModelData people,
      List<Measure> measures,
      boolean riskSets,
      @Nullable Double horizon,
      BiFunction<ModelData, ModelRows, Solver> solver) {
    ModelRows rows = new ModelRows(people, riskSets);
    return new Equations(
        measures,
        riskSets ? people : null,
        riskSets,
        horizon,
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
        null,
        true,
        null,
        () -> new RegressionSolver(new EventTimeCoxScore(rows, null), Measure.HR, Errors.MODEL));
  }

  /** Whether {@link SmallRiskSets} applies. */
  public boolean hasRiskSets() {
    return atRisk != null;
  }

  /** The same model, solved in another way. */
  Equations solvedBy(Supplier<Solver> others) {
    return new Equations(measures, null, baselineStrata, horizon, others);
  }

  /** Whether each stratum has a baseline hazard of its own. */
  public boolean hasBaselineStrata() {
    return baselineStrata;
  }

  /** The time of its risks; null if it has none. */
  public @Nullable Double horizon() {
    return horizon;
  }

  /** Whether all of its weights need {@link PersonWeights#setFollowed}. */
  public boolean followsPeople() {
    return horizon != null || (!baselineStrata && measures.contains(Measure.HR));
  }

  public List<Measure> measures() {
    return measures;
  }

  /** A solver holds about 100 bytes for each row, and 300 for Cox with delayed entry. */
  public Solver newSolver() {
    return solvers.get();
  }
}
