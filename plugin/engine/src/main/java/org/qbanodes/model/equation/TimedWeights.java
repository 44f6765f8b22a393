package org.qbanodes.model.equation;

import java.util.Arrays;

/**
 * What {@link PersonWeights} cannot say of errors of the outcome: when they happen. False positives
 * are taken off at a rate over all of a person's time, and each true case stands for missed ones
 * who stay under observation. Each array is by arm, the exposed first, and then by row.
 */
public final class TimedWeights {
  final Timeline timeline;

  /** Whether missed cases stay. */
  final boolean missed;

  /** The share of the person that is at risk from entry to exit. */
  final double[][] shares;

  /** True events, and missed cases who stay: those at the exit, and those per unit of time. */
  final double[][] eventsAtExit;

  final double[][] eventRates;
  final double[][] missedAtExit;
  final double[][] missedRates;

  /** By row. A false positive ends the follow-up of a missed case too. */
  final double[] falsePositiveRates;

  public TimedWeights(Timeline timeline, boolean missed) {
    this.timeline = timeline;
    this.missed = missed;
    int rows = timeline.mass.length;
    shares = new double[2][rows];
    eventsAtExit = new double[2][rows];
    eventRates = new double[2][rows];
    missedAtExit = new double[2][rows];
    missedRates = new double[2][rows];
    falsePositiveRates = new double[rows];
  }

  private TimedWeights(TimedWeights same) {
    timeline = same.timeline;
    missed = false;
    shares = same.shares;
    eventsAtExit = same.eventsAtExit;
    eventRates = same.eventRates;
    missedAtExit = same.missedAtExit;
    missedRates = same.missedRates;
    falsePositiveRates = same.falsePositiveRates;
  }

  /** Whether anyone's weight at risk can be negative. */
  boolean isSigned() {
    return missed
        || Arrays.stream(shares).flatMapToDouble(Arrays::stream).anyMatch(share -> share < 0);
  }

  /** A view in which missed cases are left at risk. */
  TimedWeights ignoringMissed() {
    return new TimedWeights(this);
  }

  public void setEvents(int row, int arm, double share, double atExit, double rate) {
    shares[arm][row] = share;
    eventsAtExit[arm][row] = atExit;
    eventRates[arm][row] = rate;
  }

  public void setMissed(int row, int arm, double atExit, double rate) {
    missedAtExit[arm][row] = atExit;
    missedRates[arm][row] = rate;
  }

  public void setFalsePositiveRate(int row, double rate) {
    falsePositiveRates[row] = rate;
  }
}
