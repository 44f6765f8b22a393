package org.qbanodes.competing;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.qbanodes.adjusted.equation.Equations;
import org.qbanodes.adjusted.equation.FittedModel;
import org.qbanodes.adjusted.equation.PersonWeights;
import org.qbanodes.adjusted.equation.Root;
import org.qbanodes.adjusted.equation.Solution;
import org.qbanodes.adjusted.equation.Solver;
import org.qbanodes.eventtimes.BiasedModel;
import org.qbanodes.eventtimes.CorrectedFit;
import org.qbanodes.regression.Coefficient;
import org.qbanodes.regression.Model.Errors;
import org.qbanodes.regression.data.NoEstimateException;
import org.qbanodes.result.Notice;
import org.qbanodes.result.Progress;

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
    recorded = solver.observed(weights(Accuracy.PERFECT), confidence, progress);
    idle.add(solver);
  }

  FittedModel recorded() {
    return recorded;
  }

  private PersonWeights weights(Accuracy accuracy) {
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
    Accuracy accuracy = Accuracy.of(values);
    return numbers(accuracy.equals(Accuracy.PERFECT) ? recorded : solve(accuracy));
  }

  @Override
  public void check(double[] values) {
    Accuracy.of(values).allowedBy(rows.counts());
  }

  /** Always with the sandwich, so that the standard errors are smooth in the parameters. */
  @Override
  public CorrectedFit<Errors> draw(double[] values, Progress progress) {
    return numbers(solve(Accuracy.of(values)));
  }

  private FittedModel solve(Accuracy accuracy) {
    PersonWeights weights = weights(accuracy.allowedBy(rows.counts()));
    Solver solver = idle.poll();
    if (solver == null) {
      solver = equations.newSolver();
    }
    try {
      Solution solution = solver.solve(weights, recorded.root());
      if (solution instanceof Solution.NoRoot none) {
        throw new NoEstimateException(
            "%s Some covariate's values hold too few events for this %s: raise it, or merge sparse levels."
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
    return new CorrectedFit<>(
        model.coefficients().stream().mapToDouble(Coefficient::value).toArray(),
        model.coefficients().stream().mapToDouble(Coefficient::standardError).toArray(),
        model.errors(),
        own);
  }
}
