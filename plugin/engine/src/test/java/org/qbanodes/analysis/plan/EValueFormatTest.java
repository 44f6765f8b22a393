package org.qbanodes.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.analysis.plan.Plans.caseControl;
import static org.qbanodes.analysis.plan.Plans.cohort;
import static org.qbanodes.analysis.plan.Plans.read;
import static org.qbanodes.analysis.plan.Plans.run;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.analysis.published.EValue;
import org.qbanodes.analysis.published.EstimateNotice;
import org.qbanodes.data.table.Measure;

class EValueFormatTest {
  private static final String TABLE = cohort(120, 60, 880, 940) + "eValue: ";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{biases: [selection, confounding], trueValue: 1.2}",
        "{bound: {outcomeMisclassification: 1.5}}",
        "{riskDifference: true, trueValue: -0.01, bound: {confounderExposure: 2, confounderOutcome: 3}}"
      })
  void whatIsWrittenReadsBack(String options) {
    Plan plan = read(TABLE + options);
    assertThat(read(PlanWriter.yaml(plan)).eValue())
        .isEqualTo(plan.eValue())
        .isNotEqualTo(EValue.Options.DEFAULT);
  }

  @Test
  void aDifferencesTrueValueIsZeroUnlessStated() {
    EValue value = run(TABLE + "{riskDifference: true}").eValues().get(0);
    assertThat(value.estimate().measure()).isEqualTo(Measure.RD);
    assertThat(value.ofEstimate()).isCloseTo(2 + Math.sqrt(2), within(1e-9));
  }

  @Test
  void aPlanWarnsAsTheNodeDoes() {
    assertThat(run(TABLE + "{biases: outcome-misclassification}").warnings()).isEmpty();
    assertThat(run(TABLE + "{biases: outcome-misclassification, trueValue: 3}").warnings())
        .singleElement()
        .matches(notice -> notice.is(EstimateNotice.TRUE_VALUE_BEYOND_BOUND));
  }

  @Test
  void refusals() {
    assertThatThrownBy(() -> read(TABLE + "{biases: [selektion]}"))
        .hasMessageContaining("eValue.biases");
    assertThatThrownBy(() -> read(TABLE + "{bound: {confounderExposur: 2}}"))
        .hasMessageContaining("confounderExposure");
    assertThatThrownBy(() -> read(caseControl(20, 10, 80, 90) + "eValue: {riskDifference: true}"))
        .hasMessageContaining("no risk difference");
  }
}
