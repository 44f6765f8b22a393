package org.qbanodes.model.equation;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.term.Term;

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
   * @param target read for propensity weights only
   */
  public static Equations of(ModelKind kind, Design design, Target target, ModelData people) {
    return of(kind, design, target, people, 0);
  }

  /**
   * @param least as {@link TimedCoxScore} takes it
   */
  static Equations of(ModelKind kind, Design design, Target target, ModelData people, int least) {
    List<Measure> measures = kind.measures(design);
    if (measures.isEmpty()) {
      throw new IllegalArgumentException(kind.key() + " does not fit " + design.key());
    }
    Supplier<Solver> whole = solvers(kind, design, target, people, least);
    return new Equations(
        measures,
        kind == ModelKind.COX ? people : null,
        kind == ModelKind.PROPENSITY
            ? whole
            : () ->
                new CaselessLevels(
                    people,
                    whole.get(),
                    fewer -> solvers(kind, design, target, fewer, least).get()));
  }

  private static Supplier<Solver> solvers(
      ModelKind kind, Design design, Target target, ModelData people, int least) {
    Rows rows = new Rows(people, kind == ModelKind.COX);
    Term exposure = new Term(people.exposure(), "", "");
    return () ->
        switch (kind) {
          case LOGISTIC, MODIFIED_POISSON, POISSON ->
              new RegressionSolver(
                  GlmScore.ofOutcome(rows, kind, exposure),
                  kind.measures(design).get(0),
                  kind == ModelKind.MODIFIED_POISSON);
          case COX -> new CoxSolver(people, rows, exposure, least);
          case PROPENSITY -> new PropensitySolver(rows, design, target);
        };
  }

  /**
   * Cox's equations for the covariates alone, with signed events. Everyone is given as unexposed,
   * and there are coefficients but no effects.
   */
  public static Equations coxWithoutExposure(ModelData people) {
    Rows rows = new Rows(people, true);
    return new Equations(
        List.of(), () -> new RegressionSolver(new CoxScore(rows, null), Measure.HR, false));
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
