package org.qbanodes.analysis.controls;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.published.PublishedEstimate;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;

/** Made-up controls. */
public final class Controls {
  private static final double[] NEGATIVE = {
    1.31, 0.92, 1.58, 1.12, 2.05, 1.24, 0.81, 1.47, 1.09, 1.76, 1.38, 1.02
  };
  private static final double[] NEGATIVE_ERRORS = {
    0.12, 0.2, 0.15, 0.08, 0.3, 0.1, 0.25, 0.18, 0.09, 0.22, 0.14, 0.35
  };
  private static final double[] POSITIVE = {
    2.4, 1.7, 3.3, 2.0, 2.9, 1.5, 4.6, 2.9, 6.8, 3.7, 5.5, 2.6
  };
  private static final double[] POSITIVE_ERRORS = {
    0.1, 0.15, 0.12, 0.08, 0.2, 0.1, 0.09, 0.14, 0.1, 0.07, 0.16, 0.12
  };

  private Controls() {}

  public static PublishedEstimate ratio(String name, double value, double error) {
    return PublishedEstimate.withError(
        name, Measure.HR, value, Double.NaN, Double.NaN, error, 0.95);
  }

  /** Twelve negative controls, named "control 0" and so on. */
  public static List<Control> negative() {
    List<Control> controls = new ArrayList<>();
    for (int i = 0; i < NEGATIVE.length; i++) {
      controls.add(new Control(ratio("control " + i, NEGATIVE[i], NEGATIVE_ERRORS[i]), 1));
    }
    return controls;
  }

  /**
   * Those, and six each with the true values 2 and 4.
   *
   * @param synthetic whether they have the names of the first six negative controls
   */
  public static List<Control> withPositive(boolean synthetic) {
    List<Control> controls = negative();
    for (int i = 0; i < POSITIVE.length; i++) {
      String name = synthetic ? "control " + i % 6 : "positive " + i;
      controls.add(new Control(ratio(name, POSITIVE[i], POSITIVE_ERRORS[i]), i < 6 ? 2 : 4));
    }
    return controls;
  }

  /** Calibrates a ratio of 2 whose logarithm has the standard error 0.1. */
  public static ControlCalibration calibrate(List<Control> controls, CalibrationMethod method) {
    return ControlCalibration.of(
        List.of(ratio("bleeding", 2, 0.1)), controls, method, 0.95, Progress.NONE);
  }
}
