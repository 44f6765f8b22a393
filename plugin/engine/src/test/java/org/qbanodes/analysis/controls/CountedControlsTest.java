package org.qbanodes.analysis.controls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.controls.view.CalibrationView;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;

/** Controls as counts. The expected values are from src/test/R/counted-controls.R. */
class CountedControlsTest {
  private static final List<Control> SPARSE =
      counted(9, 0, 13, 5, 12, 0, 3, 0, 5, 1, 17, 4, 79, 3, 20, 0, 11, 2, 14, 9, 16, 15, 128, 2, 9);

  /** From pairs of exposed and unexposed cases. */
  private static List<Control> counted(double unexposedTime, double... cases) {
    List<Control> controls = new ArrayList<>();
    for (int at = 0; at < cases.length; at += 2) {
      ControlCounts counts = new ControlCounts(cases[at], cases[at + 1], 1, unexposedTime);
      controls.add(Control.counted("control " + at / 2, Measure.HR, counts, 0.95));
    }
    return controls;
  }

  private static ControlCalibration calibrate(List<Control> controls, CalibrationMethod method) {
    return ControlCalibration.of(
        List.of(Controls.ratio("bleeding", 1.5, 0.1)), controls, method, 0.95, Progress.NONE);
  }

  @Test
  void thePlugInFitIsTheBinomialNormalMaximum() {
    ControlCalibration result = calibrate(SPARSE, CalibrationMethod.PLUG_IN);
    assertThat(result.error().mean()).isCloseTo(0.030338, within(1e-4));
    assertThat(result.error().sd()).isCloseTo(0.740714, within(1e-4));
    assertThat(result.controls().get(0).p()).isCloseTo(0.2541866, within(1e-6));
    assertThat(result.controls().get(0).leaveOneOutP()).isCloseTo(0.2423749, within(1e-4));
  }

  @Test
  void theDefaultIntegratesOverTheMeanAndTheSpreadAndKeepsTheZeros() {
    ControlCalibration result = calibrate(SPARSE, CalibrationMethod.INTEGRATED);
    Estimate estimate = result.headline().estimate();
    assertThat(estimate.value()).isCloseTo(1.400814, withinPercentage(0.3));
    assertThat(estimate.lower()).isCloseTo(0.3166806, withinPercentage(1));
    assertThat(estimate.upper()).isCloseTo(7.454737, withinPercentage(1));
    assertThat(result.negativeControls()).isEqualTo(12);
    assertThat(result.warnings()).isEmpty();
    assertThat(CalibrationView.of(result).compact()).contains("4 of 13", "binomial");
  }

  @Test
  void theSameControlsAsEstimatesGetAWarning() {
    List<Control> estimates = SPARSE.stream().map(each -> new Control(each.given(), 1)).toList();
    assertThat(calibrate(estimates, CalibrationMethod.INTEGRATED).warnings())
        .filteredOn(notice -> notice.is(ControlNotice.FEW_EVENTS))
        .singleElement()
        .matches(notice -> notice.fix().contains("exposedCases"));
  }

  @Test
  void countsOfFewEventsInEqualArmsGetAWarning() {
    double[] cases = new double[120];
    Arrays.setAll(cases, at -> 4 + at % 3);
    // 0.09 · 0.5 · 0.4 ÷ (0.4 + 0.09) = 0.037.
    assertThat(calibrate(counted(1, cases), CalibrationMethod.INTEGRATED).warnings())
        .singleElement()
        .matches(notice -> notice.cause().contains("about 4% too low"));
    Arrays.setAll(cases, at -> 40 + at % 3);
    assertThat(calibrate(counted(1, cases), CalibrationMethod.INTEGRATED).warnings()).isEmpty();
  }

  @Test
  void hugeCountsAgreeWithTheirEstimates() {
    List<Control> counts = counted(1, 9e8, 8e8, 5e6, 4e6, 7e5, 8e5, 3e5, 2e5, 1e7, 1e7, 6e4, 4e4);
    List<Control> estimates = counts.stream().map(each -> new Control(each.given(), 1)).toList();
    for (CalibrationMethod method : CalibrationMethod.values()) {
      assertThat(calibrate(counts, method).headline().estimate().upper())
          .isCloseTo(
              calibrate(estimates, method).headline().estimate().upper(), withinPercentage(0.1));
    }
  }

  @Test
  void oddCountsAlwaysGiveAnInterval() {
    Random random = new Random(1);
    for (int study = 0; study < 150; study++) {
      double[] cases = new double[2 * random.nextInt(2, 7)];
      double reach = random.nextDouble(0, 16);
      for (int at = 0; at < cases.length; at++) {
        boolean zero = at > 2 && random.nextInt(3) == 0;
        cases[at] = zero ? 0 : Math.floor(Math.exp(reach * random.nextDouble()));
      }
      List<Control> controls = counted(Math.exp(random.nextDouble(-8, 8)), cases);
      for (CalibrationMethod method : CalibrationMethod.values()) {
        SystematicError error = SystematicError.fit(controls, method, 0.95);
        assertThat(error.truth(0, 0.1, 0.025)).isFinite().isLessThan(error.truth(0, 0.1, 0.975));
      }
    }
  }

  @Test
  void tooLittleIsRefusedOrWarnedOf() {
    assertThatThrownBy(() -> calibrate(counted(9, 0, 4, 0, 7, 0, 2), CalibrationMethod.INTEGRATED))
        .hasMessageContaining("too few cases");
    assertThat(calibrate(counted(9, 1, 4, 0, 7, 0, 0), CalibrationMethod.INTEGRATED).warnings())
        .map(Notice::kind)
        .containsExactly("few-controls", "controls-left-out", "few-events");
    assertThat(calibrate(counted(1, 5, 6, 7, 4), CalibrationMethod.INTEGRATED).warnings())
        .anyMatch(notice -> notice.cause().contains("how much the systematic error varies"));
    assertThatThrownBy(() -> new ControlCounts(2.5, 3, 1, 1)).hasMessageContaining("whole number");
    assertThatThrownBy(() -> new ControlCounts(-5, 3, 1, 1)).hasMessageContaining("masked");
    assertThatThrownBy(() -> new ControlCounts(2, 3, 0, 1))
        .hasMessageContaining("exposedTime is 0");
    assertThatThrownBy(() -> new Control(SPARSE.get(1).given(), 2, SPARSE.get(1).counts()))
        .hasMessageContaining("positive controls");
  }
}
