package org.qbanodes.common.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.StratifiedTable;

class DocumentsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "file: \"C:\\data\\cohort.csv\"",
        "file: \"C:\\Users\\me\\cohort.csv\"",
        "file: \"C:\\new\\table.csv\"",
        "file: \"data\\adtte.csv\"",
        "file: \"data\\_old.csv\"",
        "file: \"\\\\server\\Projects\\a.csv\"",
        "draws: {file: \"old\\bootstrap.csv\"}",
        "jdbc: \"jdbc:sqlite:C:\\new\\a.db\"",
        "{\"file\": \"C:\\data\\cohort.csv\"}",
        "{\"file\": \"C:\\users\\cohort.csv\"}",
        "{\"file\": \"C:\\new\\table.csv\"}"
      })
  void aBackslashBetweenDoubleQuotesIsExplained(String plan) {
    assertThatThrownBy(() -> Documents.parse(plan))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("ine 1", "backslash", "single quotes", "forward slashes");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file: C:\\new\\table.csv",
        "file: 'C:\\new\\table.csv'",
        "file: \"C:\\\\new\\\\table.csv\"",
        "file: |\n  C:\\new\\table.csv\ntitle: \"two\\nlines\""
      })
  void aWindowsPathCanBeWritten(String plan) {
    assertThat(Documents.parse(plan).get("file").text().strip()).isEqualTo("C:\\new\\table.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"a: 1\nb: %s", "a: 1\nb: '%s'", "a: 1\n# %s", "{\"a\": 1,\n\"b\": \"%s\"}"})
  void aValueOfTenMegabytesIsRefused(String form) {
    assertThatThrownBy(() -> Documents.parse(form.formatted("x".repeat(10_000_000))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("Line 2", "over a million characters");
  }

  @Test
  void theLimitIsOfOneValueAndNotOfALineOrASavedStudy() {
    assertThat(Documents.parse("a: [" + "0.123456789, ".repeat(100_000) + "1]").get("a").items())
        .hasSize(100_001);
    String saved = "{\"a\": \"" + "x".repeat(Limits.MAX_VALUE + 1) + "\"}";
    assertThatThrownBy(() -> Documents.parse(saved)).hasMessageContaining("over a million");
    assertThat(Documents.parseAnySize(saved).get("a").text()).hasSize(Limits.MAX_VALUE + 1);
  }

  @Test
  void tooManyStrataAreRefusedBeforeAnyIsParsed() {
    String stratum = "- {exposedCases: 1, unexposedCases: 2}\n";
    assertThatThrownBy(() -> Documents.parse("]\n" + stratum.repeat(250_000)))
        .hasMessageContaining(
            String.format(Locale.US, "more than %,d strata", StratifiedTable.MAX_STRATA));
    assertThat(Limits.hasTooManyStrata(stratum.repeat(StratifiedTable.MAX_STRATA + 100))).isFalse();
    String weighted = "- {unexposedCases: 2, squaredWeights: {unexposedCases: 3}}\n";
    assertThat(Limits.hasTooManyStrata(weighted.repeat(StratifiedTable.MAX_STRATA))).isFalse();
    assertThat(Limits.hasTooManyStrata("{\"unexposedCases\" : 2},".repeat(250_000))).isTrue();
  }
}
