package org.qbanodes.knime.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.input.InputException;

class ValueListsTest {
  @ParameterizedTest
  @ValueSource(strings = {"0.5 2 30", "0.5, 2, 30", "0.5,2,30", " 0.5;2;  3e1 ", "0.5,\t2,30.0,"})
  void readsNumbersHoweverTheyAreParted(String text) {
    assertThat(ValueLists.parse(text)).containsExactly(0.5, 2.0, 30.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "1,5 2,5", "0,8; 0,9", "1,5, 2"})
  void refusesWhatMayBeADecimalComma(String text) {
    assertThatThrownBy(() -> ValueLists.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("one number or two");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "90%", "1d", "0.5-0.9"})
  void refusesWhatIsNoNumber(String text) {
    assertThatThrownBy(() -> ValueLists.parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(text);
  }

  @Test
  void spacedValuesAreTheDecimalsThatOneWouldType() {
    assertThat(ValueLists.spaced(-0.1, 0.5, 7)).containsExactly(-0.1, 0.0, 0.1, 0.2, 0.3, 0.4, 0.5);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1", "0, 1, 1000001", "1, 1, 3", "NaN, 1, 3", "0, Infinity, 3"})
  void refusesASpacingThatMakesNoList(double min, double max, int count) {
    assertThatThrownBy(() -> ValueLists.spaced(min, max, count)).isInstanceOf(InputException.class);
  }
}
