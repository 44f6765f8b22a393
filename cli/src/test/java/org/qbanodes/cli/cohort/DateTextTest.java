package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.InputException;

class DateTextTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-02-01                  |     | 2024-02-01T00:00:00Z
          2024/2/1                    |     | 2024-02-01T00:00:00Z
          ２０２４年２月１日          |     | 2024-02-01T00:00:00Z
          01.02.2024                  |     | 2024-02-01T00:00:00Z
          01FEB2024                   |     | 2024-02-01T00:00:00Z
          1-Feb-2024                  |     | 2024-02-01T00:00:00Z
          February 1, 2024            |     | 2024-02-01T00:00:00Z
          01/02/2024                  | DMY | 2024-02-01T00:00:00Z
          2/1/2024 12:05 AM           | MDY | 2024-02-01T00:05:00Z
          2/1/2024 1:05:09 pm         | MDY | 2024-02-01T13:05:09Z
          20240201                    | YMD | 2024-02-01T00:00:00Z
          01FEB2024:13:05:09          |     | 2024-02-01T13:05:09Z
          2024-02-01 13:05:09.25      |     | 2024-02-01T13:05:09.250Z
          2024-02-01T09:00:00+09:00   |     | 2024-02-01T00:00:00Z
          """)
  void reads(String text, DateText.Order order, Instant expected) {
    assertThat(new DateText(order).parse(text)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "01/02/2024, --date-order dmy",
    "01.02.24, two digits",
    "1-Feb-24, two digits",
    "2023-02-29, no date",
    "2024-02-01 25:00, no date"
  })
  void refuses(String text, String words) {
    assertThatThrownBy(() -> new DateText(null).parse(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stage 2", "10-14", "<5", "12abc2024", "May"})
  void leavesOtherTextAlone(String text) {
    assertThat(new DateText(null).parse(text)).isNull();
  }
}
