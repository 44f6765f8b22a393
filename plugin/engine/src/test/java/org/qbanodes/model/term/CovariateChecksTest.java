package org.qbanodes.model.term;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.cohort.Rows;

/** Covariates whose values do not mean what a model takes them for, and ordinary ones like them. */
class CovariateChecksTest {
  private static List<Notice> notices(Covariate covariate, IntFunction<Object> cell) {
    Dataset data =
        new Rows(600).with(covariate.column(), cell).dataset(List.of(covariate.column()));
    RowAccounting account = new RowAccounting(data);
    new Covariates(data, List.of(covariate), account).matrix(account.rows());
    return account.warnings();
  }

  private static String kinds(String column, IntFunction<Object> cell) {
    return String.join(
        " ", notices(Covariate.of(column), cell).stream().map(Notice::kind).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "race_concept_id, 0 8515 8516 8527, codes-as-numbers",
    "x, 0 8515 8516 8527 38003563, codes-as-numbers",
    "x, 8515 8516 8527, codes-as-numbers",
    "x, 101 102 201 305, codes-as-numbers",
    "RACEN, 1 2 3, codes-as-numbers",
    "studySite, 1 2 3 4, codes-as-numbers",
    "gender_concept_id, 8507 8532, ''",
    "days_in_hospital, 1 2 3 4, ''",
    "stage, 1 2 3 4, ''",
    "year, 2008 2009 2010 2019, ''",
    "dose, 0 500 850 1000 2000, ''",
    "aspirin, 0 75 81 325, ''",
    "days, 30 90 365 730 1096, ''",
    "trend, -1 0 1, ''",
    "smoker, 0 1 9, missing-as-number"
  })
  void fewValues(String column, String values, String expected) {
    String[] each = values.split(" ");
    assertThat(kinds(column, row -> Double.valueOf(each[row % each.length]))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "18, 45, 999, missing-as-number",
    "18, 45, -99, missing-as-number",
    "18, 45, 99.9, missing-as-number",
    "18, 90, -1, missing-as-number",
    "0, 50000, -9, missing-as-number",
    "0, 50000, 9999, missing-as-number",
    "18, 95, 99, ''",
    "92, 98, 99, ''",
    "60, 100, 99, ''",
    "-20, 30, -9, ''"
  })
  void aValueAmongMeasurements(int from, int to, double value, String expected) {
    assertThat(kinds("x", row -> row % 25 == 0 ? value : from + row * 7919 % (to - from + 1)))
        .isEqualTo(expected);
  }

  @Test
  void theMarkerAndTheUsualRangeAreNamed() {
    assertThat(notices(Covariate.of("bmi"), row -> row < 7 ? 999 : 20 + row % 15).get(0).cause())
        .contains("'bmi' is 999 in 7 rows", "from 20 to 34");
  }

  @Test
  void numbersAsText() {
    IntFunction<Object> ages = row -> String.valueOf(40 + row % 43);
    assertThat(kinds("age", ages)).isEqualTo("numbers-as-text");
    assertThat(kinds("age", row -> row == 0 ? "90+" : ages.apply(row))).contains("numbers-as-text");
    assertThat(notices(new Covariate("age", true, null), ages)).isEmpty();
    assertThat(kinds("site", ages)).isEmpty();
    assertThat(kinds("x", row -> "00" + row % 20)).isEmpty();
    assertThat(kinds("stage", row -> String.valueOf(1 + row % 4))).isEmpty();
  }
}
