package org.qbanodes.report;

import java.util.List;
import java.util.stream.Stream;
import org.qbanodes.controls.CalibrationMethod;
import org.qbanodes.controls.Control;
import org.qbanodes.controls.ControlCalibration;
import org.qbanodes.controls.Controls;
import org.qbanodes.published.PublishedEstimate;
import org.qbanodes.result.Progress;

/** Pages of calibrations by controls. */
final class ControlsGallery {
  private ControlsGallery() {}

  static Stream<Gallery.Entry> all() {
    return Stream.of(
        new Gallery.Entry(
            "controls",
            "Plot Plot",
            () ->
                CalibrationView.of(
                    Controls.calibrate(Controls.negative(), CalibrationMethod.INTEGRATED))),
        new Gallery.Entry("controls-positive", "Plot Plot Plot", ControlsGallery::positive));
  }

  private static Page positive() {
    List<Control> controls = Controls.withPositive(true);
    controls.add(new Control(Controls.ratio(Gallery.MARKUP, 1e-8, 4000), 1));
    controls.add(new Control(Controls.ratio("no cases", 0, 1), 1));
    List<PublishedEstimate> estimates =
        List.of(
            Controls.ratio(Gallery.MARKUP, 2, 0.1),
            Controls.ratio("stroke", 0.7, 0.2),
            Controls.ratio("rash", 1.4, Double.NaN));
    return CalibrationView.of(
        ControlCalibration.of(estimates, controls, CalibrationMethod.PLUG_IN, 0.95, Progress.NONE));
  }
}
