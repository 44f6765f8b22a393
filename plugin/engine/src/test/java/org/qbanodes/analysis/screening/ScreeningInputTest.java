package org.qbanodes.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.input.Setting;
import org.qbanodes.common.result.Notice;
import org.qbanodes.data.cohort.Rows;
import org.qbanodes.data.table.LeftOut;

/** What an analysis of imperfect tests accepts, refuses and warns of. */
class ScreeningInputTest {
  private final Visits visits = new Visits();
  private final Rows rows = visits.rows;

  private void assertRefused(String... words) {
    assertThatThrownBy(visits::fit)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(words);
  }

  /** That of optim, in screening-cases.R. */
  private void assertTheUsualRatio() {
    assertThat(visits.fit().ratios().terms().number(0, "coefficient"))
        .isCloseTo(1.024597, within(2e-6));
  }

  private List<String> notices() {
    return visits.fit().warnings().stream().map(Notice::kind).toList();
  }

  private boolean isPositive(int row) {
    return rows.number("result", row) == 1;
  }

  private void setResults(IntPredicate positive) {
    rows.with("result", row -> positive.test(row) ? 1 : 0);
  }

  /** Adds a copy of the first row, and returns its index. */
  private int repeatFirstRow() {
    visits.rows = rows.pick(IntStream.rangeClosed(0, rows.size()).map(i -> i % 860).toArray());
    return rows.size();
  }

  @Test
  void resultsMayBeWordsAndTimesDates() {
    rows.with("result", row -> isPositive(row) ? "Positive" : "negative")
        .with("entry", row -> LocalDate.of(2020, 1, 1).plusDays((long) rows.number("id", row)))
        .with(
            "visit",
            row ->
                ((LocalDate) rows.get("entry", row))
                    .plusDays(90 * (long) rows.number("visit", row)));
    assertRefused("'visit' holds dates", Setting.ORIGIN.toString());
    visits.origin = "entry";
    assertTheUsualRatio();
    rows.set("entry", 0, LocalDate.of(2019, 1, 1));
    assertRefused("'entry'", "cannot change within a person");
  }

  @Test
  void timesThatDifferByRoundingAreOne() {
    rows.with("visit", row -> rows.number("visit", row) * (row % 2 == 0 ? 0.3 : 0.1 + 0.2));
    assertThat(visits.fit().counts().testTimes()).isEqualTo(5);
  }

  @Test
  void aDuplicateTestIsRefused() {
    repeatFirstRow();
    assertRefused("row 861", "in row 1, for the same 'id' (55)", "duplicate");
  }

  @Test
  void aCovariateOrGroupMustNotChange() {
    rows.set("age", 0, 99);
    assertRefused("'age'", "99", "'id' (55)", "cannot change within a person");
    visits.covariates = List.of();
    visits.group = "age";
    assertRefused("'age'", "cannot change within a person");
  }

  @Test
  void aTestAtTimeZeroIsLeftOutIfNegativeAndOtherwiseRefused() {
    int added = repeatFirstRow();
    visits.rows.set("visit", added, 0);
    assertTheUsualRatio();
    assertThat(visits.fit().leftOut()).containsExactly(new LeftOut("negative test at time 0", 1));
    visits.rows.set("result", added, 1);
    assertRefused("row 861", "positive test is at time 0");
    visits.rows.set("visit", added, -1);
    assertRefused("row 861", "must come after time 0");
  }

  @Test
  void aRowWithAMissingValueIsLeftOutAndCounted() {
    for (String column : List.of("id", "visit", "result", "age")) {
      int added = repeatFirstRow();
      visits.rows.set(column, added, null);
      assertTheUsualRatio();
      assertThat(visits.fit().leftOut()).containsExactly(new LeftOut("missing " + column, 1));
    }
    assertThat(notices()).containsExactly("rows-left-out");
  }

  @Test
  void impossibleAccuraciesAreRefusedWithTheirBounds() {
    visits.specificity = new Parameter.Fixed(0.15);
    assertRefused("must exceed 1");
    visits.specificity = new Parameter.Fixed(0.6);
    assertRefused("specificity of 0.6", "no event is left", "/860");
    visits.specificity = new Parameter.Fixed(1);
    visits.sensitivity = new Parameter.Fixed(0.3);
    assertRefused("sensitivity of 0.3", "must be above");
    visits.sensitivity = visits.specificity;
    assertRefused("no negative test can follow a positive one");
  }

  @Test
  void withoutAPositiveThereIsNoEstimate() {
    setResults(row -> false);
    assertRefused("No test in use is positive");
    visits.options = visits.options.withAllowEmpty(true);
    assertThat(notices()).containsExactly("no-estimate");
    assertThat(visits.fit().ratios().terms().number(0, "estimate")).isNaN();
  }

  @Test
  void covariatesAreDiagnosedByName() {
    rows.with("months", row -> 12 * rows.number("age", row));
    visits.covariates = List.of("age", "months");
    assertRefused("'months' is collinear with 'age'");
    visits.covariates = List.of("drug");
    setResults(row -> isPositive(row) && rows.number("drug", row) == 1);
    assertRefused("Separation", "'drug'");
  }

  @Test
  void anArmWithOnlyAsManyPositivesAsTheErrorsGiveHasNoRatio() {
    visits.covariates = List.of("drug");
    setResults(row -> isPositive(row) && (rows.number("drug", row) == 1 || row % 20 == 0));
    assertRefused("After the correction", "'drug'", "specificity");
    visits.covariates = List.of();
    visits.specificity = new Parameter.Fixed(0.9);
    visits.group = "drug";
    assertThat(notices()).containsExactly("too-few-positives");
  }

  @Test
  void aCovariateThatFollowsTheTestTimesHasNoRatio() {
    visits.covariates = List.of("drug");
    visits.rows =
        new Rows(200)
            .with("id", row -> row)
            .with("visit", row -> 1 + row / 100)
            .with("drug", row -> row / 100)
            .with("result", row -> row % 100 < (row < 100 ? 21 : 45));
    assertRefused("no single maximum");
  }

  @Test
  void positivesThatWereCarriedForwardAreNoticed() {
    double[] first = new double[241];
    Arrays.fill(first, 9);
    for (int row : IntStream.range(0, rows.size()).filter(this::isPositive).toArray()) {
      int id = (int) rows.number("id", row);
      first[id] = Math.min(first[id], rows.number("visit", row));
    }
    setResults(row -> rows.number("visit", row) >= first[(int) rows.number("id", row)]);
    assertThat(notices()).containsExactly("positives-persist");
  }

  @Test
  void moreLatePositivesThanTheSensitivityAllowsAreNoticed() {
    visits.result = "all";
    assertThat(notices()).contains("too-few-negatives");
  }

  @Test
  void settingsAreChecked() {
    visits.intervals = 0;
    assertRefused("number of intervals", "from 1 to 200");
    visits.intervals = null;
    visits.covariates = List.of("id");
    assertRefused("identifies the people");
    visits.time = "id";
    assertRefused("a column of their own");
  }
}
