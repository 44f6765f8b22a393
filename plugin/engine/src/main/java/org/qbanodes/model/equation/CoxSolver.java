package org.qbanodes.model.equation;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.Model.Errors;
import org.qbanodes.model.term.Term;

/**
 * Solves Cox's model at the recorded event times, or over all of the time if the weights call for
 * that.
 *
 * <p>Where the missed cases are nearly all of the people at high risk, a corrected risk set is near
 * 0 or below it. The score has poles there, with false roots between them. So a root counts only if
 * every risk set keeps a tenth of its size. Otherwise the times at which least is left are weighted
 * down to 0, more of them at each attempt. Those weights follow from earlier events and a pilot
 * fit, and so select nobody.
 */
final class CoxSolver implements Solver {
  private static final double LEAST_SHARE = 0.1;

  /** An interval's weight rises from 0 to 1 as the share left rises by this much above a limit. */
  private static final double RAMP = 0.2;

  private static final List<Double> LIMITS = List.of(0.1, 0.2, 0.3, 0.4, 0.5, 0.6);

  private final ModelData people;
  private final Term exposure;
  private final int least;
  private final ScoreSolver atEvents;
  private @Nullable OverTime overTime;

  private record OverTime(TimedCoxScore score, ScoreSolver solver) {}

  /** Each interval's weight in the score, and the share of the corrected cases that those keep. */
  record Taper(double[] weights, double shareOfCases) {}

  /**
   * @param least as {@link TimedCoxScore} takes it
   */
  CoxSolver(ModelData people, ModelRows byExit, int least) {
    this.people = people;
    exposure = people.exposureTerm();
    this.least = least;
    atEvents =
        new RegressionSolver(new EventTimeCoxScore(byExit, exposure), Measure.HR, Errors.MODEL);
  }

  private OverTime overTime(double @Nullable [] taper) {
    if (overTime == null) {
      TimedCoxScore score = new TimedCoxScore(new ModelRows(people, false), exposure, least);
      overTime = new OverTime(score, new RegressionSolver(score, Measure.HR, Errors.MODEL));
    }
    overTime.score().taper(taper);
    return overTime;
  }

  @Override
  public FittedModel observed(PersonWeights recorded, double confidence, Progress progress) {
    return atEvents.observed(recorded, confidence, progress);
  }

  @Override
  public Solution solve(PersonWeights weights, @Nullable Root start) {
    TimedWeights timed = weights.timed();
    if (timed == null) {
      return atEvents.solve(weights, start);
    }
    OverTime whole = overTime(null);
    Solution solution = whole.solver().solve(weights, start);
    if (!timed.missed || (solution instanceof Root root && isSound(whole.score(), root))) {
      return solution;
    }
    Solution pilot = whole.solver().solve(weights.with(timed.ignoringMissed()), start);
    if (!(pilot instanceof Root near)) {
      return pilot;
    }
    whole.score().load(weights);
    return tapered(weights, near, whole.score().sharesLeft(near.peak().coefficients()));
  }

  private Solution tapered(PersonWeights weights, Root pilot, double[] sharesLeft) {
    for (double limit : LIMITS) {
      double[] taper =
          Arrays.stream(sharesLeft)
              .map(share -> Math.min(1, Math.max(0, (share - limit) / RAMP)))
              .toArray();
      OverTime own = overTime(taper);
      if (Arrays.stream(taper).anyMatch(weight -> weight < 1)
          && own.solver().solve(weights, pilot) instanceof Root root
          && isSound(own.score(), root)) {
        return root.tapered(new Taper(taper, own.score().shareOfCases()));
      }
    }
    return new Solution.NoRoot(
        "Without the missed cases, too few people are left at risk. The sensitivity may be too low for the people at highest risk, or the study too small.");
  }

  private static boolean isSound(TimedCoxScore score, Root root) {
    return Arrays.stream(score.sharesLeft(root.peak().coefficients()))
        .allMatch(share -> share >= LEAST_SHARE);
  }

  @Override
  public FittedModel describe(PersonWeights weights, Root root, double confidence) {
    return solverOf(weights, root).describe(weights, root, confidence);
  }

  /** The solver that found this root, with its score at it. */
  ScoreSolver settled(PersonWeights weights, Root root) {
    ScoreSolver solver = solverOf(weights, root);
    solver.settle(weights, root);
    return solver;
  }

  private ScoreSolver solverOf(PersonWeights weights, Root root) {
    Taper taper = root.taper();
    return weights.timed() == null
        ? atEvents
        : overTime(taper == null ? null : taper.weights()).solver();
  }
}
