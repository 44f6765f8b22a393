package org.qbanodes.analysis.screening;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

/** People who share a curve of cumulative incidence. */
public final class Group {
  private final String name;
  private final Tests tests;
  private final BiFunction<TestAccuracy, Runnable, Curve> estimator;
  private final List<Double> times;
  private final Curve uncorrected;

  /**
   * @param z the multiple of the standard error in an interval
   */
  Group(String name, Tests tests, Grouping grouping, double z, Runnable heartbeat) {
    this.name = name;
    this.tests = tests;
    if (grouping.isIsotonic()) {
      CurrentStatus status = new CurrentStatus(tests, z);
      estimator = (accuracy, beat) -> new CurrentStatus.Corrected(status, accuracy);
      times = Arrays.stream(status.times()).boxed().toList();
    } else {
      Histories histories = Histories.of(tests, grouping, new double[0][]);
      estimator = (accuracy, beat) -> new HazardCurve(histories, accuracy, z, beat);
      times = Arrays.stream(histories.ends()).boxed().toList();
    }
    uncorrected = estimator.apply(TestAccuracy.PERFECT, heartbeat);
  }

  /** Its level, or "all". */
  public String name() {
    return name;
  }

  /** Those at which its curves bend, up to its last test. */
  public List<Double> times() {
    return times;
  }

  public Curve uncorrected() {
    return uncorrected;
  }

  /** How many are tested at this time or later. */
  public int followed(double time) {
    return tests.followed(time);
  }

  Tests tests() {
    return tests;
  }

  Curve corrected(TestAccuracy accuracy, Runnable heartbeat) {
    return estimator.apply(accuracy, heartbeat);
  }
}
