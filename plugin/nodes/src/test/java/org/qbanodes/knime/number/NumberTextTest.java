package org.qbanodes.knime.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.input.InputException;
import org.qbanodes.simulation.SimulationSettings;

class NumberTextTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1, 0.1 + 0.2, 1e-5, -0.02, 250_000, 1e-300, 1e300, 1 / 0.0})
  void aStoredNumberIsShownWithoutLoss(double number) {
    assertThat(NumberText.number("Value", NumberText.text(number))).isEqualTo(number);
  }

  @Test
  void numbersAreShownAsPeopleWriteThem() {
    assertThat(List.of(NumberText.text(1), NumberText.text(1e-4), NumberText.text(2e7)))
        .containsExactly("1", "0.0001", "20000000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "85%", "0,85", "1d", "NaN", "0.8 0.9"})
  void whatIsNoNumberIsRefusedByItsField(String text) {
    assertThatThrownBy(() -> NumberText.number("Mode", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'Mode'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0", "0.0", "00.5", ".5", " 0.85 ", "1", "1.", "1.00", "1.01", "85", "-0.1", "-1", "-1.5",
        "1e-5", "2.5E-1", "2e3", "0e-3", "0.0001"
      })
  void aFieldMarksWhatTheEngineRefuses(String text) {
    Map<Range, NumberPattern> patterns =
        Map.of(
            Range.PROBABILITY, new NumberPattern.Probability(),
            Range.POSITIVE_PROBABILITY, new NumberPattern.PositiveProbability(),
            Range.POSITIVE, new NumberPattern.Positive(),
            Range.NON_NEGATIVE, new NumberPattern.NonNegative(),
            Range.RISK_DIFFERENCE, new NumberPattern.SignedFraction(),
            Range.ANY, new NumberPattern.Any());
    patterns.forEach(
        (range, pattern) ->
            assertThat(text.matches(pattern.getPattern()))
                .as("%s", range)
                .isEqualTo(range.contains(Double.parseDouble(text))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"50", "99", "100", "100000000", "100000001", "99999999999", "1,000", ""})
  void iterationsAreMarkedWhereTheEngineRefusesThem(String text) {
    int count = IterationsText.count(text);
    assertThat(text.matches(new NumberPattern.Iterations().getPattern()))
        .isEqualTo(
            count >= SimulationSettings.MIN_ITERATIONS
                && count <= SimulationSettings.MAX_ITERATIONS);
  }

  @Test
  void aConfidenceLevelIsNeitherAnEndNorAPercentage() {
    String pattern = new NumberPattern.Confidence().getPattern();
    assertThat(List.of("0.95", ".9", "0.050")).allMatch(text -> text.matches(pattern));
    assertThat(List.of("95", "1", "0", "0.0", "0,95")).noneMatch(text -> text.matches(pattern));
  }

  @Test
  void aListIsMarkedForOneBadNumberOrADecimalComma() {
    String pattern = new NumberPattern.Probabilities().getPattern();
    assertThat(List.of("0.8", "0.8 0.85 1", "0.8, 0.9", "0.8,0.9;1"))
        .allMatch(text -> text.matches(pattern));
    assertThat(List.of("", "0.8 85", "0,1", "0.5 0,1", "0.8 x"))
        .noneMatch(text -> text.matches(pattern));
  }
}
