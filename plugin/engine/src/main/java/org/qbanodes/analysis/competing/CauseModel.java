package org.qbanodes.analysis.competing;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.qbanodes.analysis.eventtimes.BiasedModel;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.equation.FittedModel;
import org.qbanodes.model.equation.PersonWeights;
import org.qbanodes.model.equation.Root;
import org.qbanodes.model.equation.Solution;
import org.qbanodes.model.equation.Solver;
import org.qbanodes.model.regression.Model.Errors;

/**
 * The Cox model of one cause's hazard, in which each event counts by its weight. A fit's detail is
 * the kind of its variance: the sandwich, unless nothing is corrected.
 */
final class CauseModel implements BiasedModel<Errors> {
  private final CompetingRows rows;
  private final int[] subjects;
  private final Equations equations;
  private final Cause cause;
  private final double confidence;
  private final FittedModel recorded;
  private final Queue<Solver> idle = new ConcurrentLinkedQueue<>();

  /**
   * @throws NoEstimateException if the recorded causes give no hazard ratios
   */
  CauseModel(
      CompetingRows rows,
      CompetingRows.CauseRows own,
      Cause cause,
      double confidence,
      Progress progress) {
    this.rows = rows;
    subjects = own.subjects();
    equations = own.equations();
    this.cause = cause;
    this.confidence = confidence;
    Solver solver = equations.newSolver();
    recorded = solver.observed(weights(CauseAccuracy.PERFECT), confidence, progress);
    idle.add(solver);
  }

  FittedModel recorded() {
    return recorded;
  }

  private PersonWeights weights(CauseAccuracy accuracy) {
    PersonWeights weights = new PersonWeights(subjects.length);
    for (int i = 0; i < subjects.length; i++) {
      int subject = subjects[i];
      weights.setArms(
          i, 0, rows.hasEvent(subject) ? accuracy.weight(rows.recorded(subject), cause) : 0, 0, 1);
    }
    return weights;
  }

  @Override
  public CorrectedFit<Errors> fit(double[] values, int threads, Progress progress) {
    CauseAccuracy accuracy = CauseAccuracy.of(values);
    return numbers(accuracy.equals(CauseAccuracy.PERFECT) ? recorded : solve(accuracy));
  }

  @Override
  public void check(double[] values) {
    CauseAccuracy.of(values).allowedBy(rows.counts());
  }

  /** Always with the sandwich, so that the standard errors are smooth in the parameters. */
  @Override
  public CorrectedFit<Errors> draw(double[] values, Progress progress) {
    return numbers(solve(CauseAccuracy.of(values)));
  }

  private FittedModel solve(CauseAccuracy accuracy) {
    PersonWeights weights = weights(accuracy.allowedBy(rows.counts()));
    Solver solver = idle.poll();
    if (solver == null) {
      solver = equations.newSolver();
    }
    try {
      Solution solution = solver.solve(weights, recorded.root());
      if (solution instanceof Solution.NoRoot none) {
        throw new NoEstimateException(
            "%s At some values of a covariate there are too few events for this %s: raise it, or merge sparse levels."
                .formatted(
                    none.reason(), cause == Cause.OF_INTEREST ? "specificity" : "sensitivity"));
      }
      return solver.describe(weights, (Root) solution, confidence);
    } finally {
      idle.add(solver);
    }
  }

  private CorrectedFit<Errors> numbers(FittedModel model) {
    List<Notice> own =
        model.warnings().stream().filter(notice -> !recorded.warnings().contains(notice)).toList();
    return CorrectedFit.of(model.coefficients(), model.errors(), own);
  }
}
