package org.qbanodes.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.eventtimes.MonteCarloSettings;
import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.cohort.Rows;

/** Tests that have a second explanation: another maximum, coding or accuracy. */
class ScreeningDoubtsTest {
  private final Visits visits = new Visits();

  private List<String> notices() {
    return visits.fit().warnings().stream().map(Notice::kind).toList();
  }

  private void setAccuracy(double sensitivity, double specificity) {
    visits.sensitivity = new Parameter.Fixed(sensitivity);
    visits.specificity = new Parameter.Fixed(specificity);
  }

  /** The maxima are those of screening-maxima.R. */
  @Test
  void theHigherOfTwoMaximaIsReportedAndDrawnAndTheOtherIsNamed() {
    visits.rows = Rows.parse(Visits.resource("two-maxima.csv"));
    visits.covariates = List.of("drug", "age");
    setAccuracy(0.95, 1);
    ScreeningResult result = visits.fit();
    assertThat(result.model().number(0, "logLikelihood")).isCloseTo(-16.687420, within(1e-5));
    assertThat(result.ratios().terms().number(0, "coefficient")).isCloseTo(-3.540580, within(1e-3));
    assertThat(result.warnings())
        .filteredOn(notice -> notice.is(ScreeningNotice.SEVERAL_MAXIMA))
        .singleElement()
        .satisfies(notice -> assertThat(notice.cause()).contains("second maximum", "-17.93"));
    visits.sensitivity = Distributions.parse("uniform(0.949, 0.951)");
    visits.drawing = new MonteCarloSettings(100, 1, 1);
    assertThat(
            visits.fit().ratios().simulation().where("stage", "systematic").number(0, "estimate"))
        .isCloseTo(Math.exp(-3.540580), within(1e-3));
  }

  @Test
  void reversedResultsAreNoticed() {
    visits.covariates = List.of();
    Rows rows = visits.rows;
    rows.with("reversed", row -> 1 - rows.number("result", row));
    visits.result = "reversed";
    assertThat(notices()).contains("reversed-results");
    setAccuracy(0.6, 0.95);
    assertThatThrownBy(visits::fit).hasMessageContaining("coded in reverse");
  }

  @Test
  void anOverstatedAccuracyIsNoticed() {
    visits.covariates = List.of();
    setAccuracy(0.999, 0.999);
    assertThat(notices()).containsExactly("too-many-errors");
  }

  @Test
  void positivesThatFallBecauseTestingStopsAtOneAreNoReversal() {
    // Of 400 people 240 are positive at once, and of the others 16 at the second visit.
    visits.rows =
        new Rows(560)
            .with("id", row -> row % 400)
            .with("visit", row -> 1 + row / 400)
            .with("result", row -> row < 400 ? (row < 160 ? 0 : 1) : (row < 416 ? 1 : 0));
    visits.covariates = List.of();
    setAccuracy(0.95, 0.95);
    assertThat(notices()).isEmpty();
  }
}
