package org.qbanodes.analysis.competing;

import java.util.Arrays;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.data.cohort.Times;

/**
 * One group's cumulative incidences. The correction leaves the risk sets alone, so a corrected
 * curve is a weighted sum of the two recorded ones, and these serve every scenario.
 */
public final class Curves {
  /** The recorded incidences, their variances and their covariance, just after an event time. */
  record Step(
      double time,
      int atRisk,
      int events,
      double ofInterest,
      double other,
      double ofInterestVariance,
      double otherVariance,
      double covariance) {}

  private static final Step BEFORE_ANY = new Step(Double.NaN, 0, 0, 0, 0, 0, 0, 0);
  private static final int FEW_AT_RISK = 10;

  private final String group;
  private final Step[] steps;
  private final double[] entries;
  private final double[] exits;

  /**
   * @param entries ascending, as are the exits
   */
  Curves(String group, Step[] steps, double[] entries, double[] exits) {
    this.group = group;
    this.steps = steps;
    this.entries = entries;
    this.exits = exits;
  }

  /** The level, or "all". */
  public String group() {
    return group;
  }

  /** The number of distinct event times. */
  public int size() {
    return steps.length;
  }

  public double time(int step) {
    return steps[step].time();
  }

  public int atRisk(int step) {
    return steps[step].atRisk();
  }

  /** Where follow-up begins: at the first entry, or else at 0. */
  public double start() {
    return Double.isFinite(entries[0]) ? entries[0] : Math.min(0, exits[0]);
  }

  public double end() {
    return exits[exits.length - 1];
  }

  long atRiskAt(double time) {
    return Arrays.stream(entries).filter(entry -> Times.upTo(entry) < time).count()
        - Arrays.stream(exits).filter(exit -> Times.upTo(exit) < time).count();
  }

  /** The last step up to a time; −1 if there is none. */
  int stepAt(double time) {
    int step = steps.length - 1;
    while (step >= 0 && steps[step].time() > Times.upTo(time)) {
      step--;
    }
    return step;
  }

  boolean reaches(double time) {
    return time <= Times.upTo(end());
  }

  /** The share of the others in an event's risk set who have one at the same time, on average. */
  double tiedShare() {
    return Arrays.stream(steps)
            .mapToDouble(at -> at.events() * (at.events() - 1.0) / at.atRisk())
            .sum()
        / Math.max(1, Arrays.stream(steps).mapToLong(Step::events).sum());
  }

  /** The number of steps before the tail in which so few are at risk that one event is a leap. */
  public int steadySteps() {
    int most = Arrays.stream(steps).mapToInt(Step::atRisk).max().orElse(0);
    int size = steps.length;
    while (size > 0 && steps[size - 1].atRisk() < Math.min(FEW_AT_RISK, most / FEW_AT_RISK)) {
      size--;
    }
    return size;
  }

  /** The first step whose few people move the curve for the many who enter later; or −1. */
  int firstFrailStep() {
    int frail = -1;
    int mostLater = 0;
    for (int step = steps.length - 1; step >= 0; step--) {
      int size = steps[step].atRisk();
      boolean emptied = size == steps[step].events() && mostLater > 0;
      if (emptied || (size < FEW_AT_RISK && mostLater > 2 * size)) {
        frail = step;
      }
      mostLater = Math.max(mostLater, size);
    }
    return frail;
  }

  /**
   * A recorded incidence has its interval on the log scale, as in {@code survfit}. A corrected one
   * is a difference, which can be near or below 0, so its interval is symmetric. See {@link
   * Risk#bounded}.
   *
   * @param step −1 before the first
   */
  Risk risk(int step, Cause cause, CauseAccuracy accuracy, double z) {
    Step at = step < 0 ? BEFORE_ANY : steps[step];
    double u = accuracy.weight(Cause.OF_INTEREST, cause);
    double v = accuracy.weight(Cause.OTHER, cause);
    double value = u * at.ofInterest() + v * at.other();
    double variance =
        u * u * at.ofInterestVariance() + v * v * at.otherVariance() + 2 * u * v * at.covariance();
    double se = Math.sqrt(Math.max(0, variance));
    if (accuracy.equals(CauseAccuracy.PERFECT) && value > 0) {
      double factor = Math.exp(z * se / value);
      return new Risk(value, se, value / factor, Risk.clip(value * factor));
    }
    return Risk.bounded(value, se, value - z * se, value + z * se);
  }
}
