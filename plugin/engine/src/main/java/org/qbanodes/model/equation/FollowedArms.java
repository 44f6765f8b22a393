package org.qbanodes.model.equation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Both corrected arms over time, for any weights that have {@link FollowedPeople}. One thread owns
 * it.
 */
final class FollowedArms {
  final FollowedPeople people;
  final Timeline timeline;
  private final double[] mass;
  private final @Nullable ArmOverTime[] arms = new ArmOverTime[2];

  /** For weights whose events all happen at the exit. */
  private @Nullable TimedWeights atExit;

  private @Nullable TimedWeights loaded;
  private double @Nullable [] afterLoss;

  /**
   * @param mass each row's count times its known weight, in the people's order
   */
  FollowedArms(FollowedPeople people, double[] mass) {
    this.people = people;
    this.mass = mass;
    timeline = people.timeline();
  }

  void load(PersonWeights weights) {
    TimedWeights timed = weights.timed();
    if (timed == null) {
      if (atExit == null) {
        atExit = new TimedWeights(timeline, false);
      }
      timed = atExit;
      for (int row = 0; row < mass.length; row++) {
        timed.setEvents(row, 0, weights.exposed(row), weights.exposedCases(row), 0);
        timed.setEvents(row, 1, weights.unexposed(row), weights.unexposedCases(row), 0);
      }
    }
    for (int arm = 0; arm < 2; arm++) {
      arms[arm] = ArmOverTime.of(arms[arm], timed, arm, mass);
    }
    loaded = timed;
    afterLoss = weights.afterLoss();
  }

  /** 0 is the exposed. */
  ArmOverTime arm(int arm) {
    return Objects.requireNonNull(arms[arm]);
  }

  TimedWeights weights() {
    return Objects.requireNonNull(loaded);
  }

  /** A row's part in an arm, with its count and known weight. */
  double amount(int arm, int row) {
    return mass[row] * weights().shares[arm][row];
  }

  boolean correctsLosses() {
    return afterLoss != null;
  }

  /** The hazard of an arm's lost people over that of those who are still followed. */
  double afterLoss(int arm) {
    return afterLoss == null ? 1 : afterLoss[arm];
  }

  /** The fewest people at risk with whom an interval counts for a hazard ratio. */
  int fewestAtRisk() {
    return weights().isSigned() ? TimedCoxScore.LEAST : 0;
  }

  /** For each interval, Σ value · lost at its end. */
  double[] lost(int arm, double[] values) {
    double[] sums = new double[timeline.size()];
    for (int row = 0; row < mass.length; row++) {
      if (people.lost()[row]) {
        sums[timeline.lastInterval(row)] += amount(arm, row) * values[row];
      }
    }
    return sums;
  }

  /** Adds to each lost row its part in the arm times the value of its last interval. */
  void addLostOver(int arm, double[] values, double[] sums) {
    for (int row = 0; row < mass.length; row++) {
      if (people.lost()[row]) {
        sums[row] += amount(arm, row) * values[timeline.lastInterval(row)];
      }
    }
  }
}
