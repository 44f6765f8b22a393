package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;
import org.qbanodes.presentation.text.Digits;

class UnitOfTimeTest {
  private static final String DATES =
      "design: person-time, data: {file: rows.csv, exposure: {column: x, exposed: 1},"
          + " outcome: {column: y, case: 1}, start: a, end: b}";

  @TempDir Path folder;

  private Path plan(String keys) throws IOException {
    // Four years, of which one is a leap year, are 1,461 days.
    Files.writeString(
        folder.resolve("rows.csv"),
        "x,y,a,b\n1,1,2020-01-01,2024-01-01\n0,1,2020-01-01,2024-01-01\n0,0,2020-01-01,2024-01-01\n");
    return Files.writeString(folder.resolve("plan.yaml"), "{" + keys + "}");
  }

  private static String counts(String time) {
    return "design: person-time, data: {counts: {exposedCases: 120, unexposedCases: 40,"
        + " exposedTime: %1$s, unexposedTime: %1$s}}".formatted(time);
  }

  /** Each arm has 28,000 person-years, so the difference is 80 / 28 per 1,000 of them. */
  @ParameterizedTest
  @CsvSource({"days, 10227000", "weeks, 1461000", "months, 336000", "years, 28000"})
  void everyUnitGivesTheSameRates(String unit, String time) throws IOException {
    Path plan = plan(counts(time) + ", measure: IRD, timeUnit: " + unit);
    Run json = Run.qba("run", plan, "--format", "json");
    Section row = json.row("estimates", "crude", "IRD");
    assertThat(row.get("estimate").number())
        .isCloseTo(80 / Double.parseDouble(time), within(1e-15));
    assertThat(row.get("estimatePer1000PersonYears").number()).isCloseTo(80 / 28.0, within(1e-12));
    assertThat(row.get("upperPer1000PersonYears").number())
        .isCloseTo((80 + 1.959964 * Math.sqrt(160)) / 28, within(1e-6));
    assertThat(json.row("cells", "observed").get("unexposedRatePer1000PersonYears").number())
        .isCloseTo(40 / 28.0, within(1e-12));
    Path report = folder.resolve("report.html");
    assertThat(Run.qba("run", plan, "--report", report).text())
        .containsPattern("Rate difference per 1,000 person-years\\s+-+\\s+Uncorrected +2.86 ")
        .containsPattern("Rate per 1,000 person-years +4.29 +1.43");
    assertThat(report).content().contains("2.86 (1.97 to 3.74)").doesNotContain("0.00000782 (");
  }

  /** 10,227,000 days are 28 thousands of years, in which unit no rate needs converting. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"[0.7, 0.8, 0.9]; Scenarios", "\"beta(80, 20)\"; Simulation"})
  void theDetailsAreInTheUnitOfTheHeadline(String sensitivity, String section) throws IOException {
    String analysis =
        ", measure: IRD, psa: {iterations: 1000, seed: 1}, corrections: [{bias: outcome-misclassification, falsePositiveRate: 0, sensitivity: %s}]"
            .formatted(sensitivity);
    Path report = folder.resolve("report.html");
    String inDays =
        Run.qba("run", plan(counts("10227000") + analysis + ", timeUnit: days"), "--report", report)
            .text();
    String inThousands = Run.qba("run", plan(counts("28") + analysis)).text();
    assertThat(numbersFrom(section, inDays.replace(" per 1,000 person-years", "")))
        .hasSizeGreaterThan(20)
        .isEqualTo(numbersFrom(section, inThousands));
    assertThat(report)
        .content()
        .contains("\"title\":\"Rate difference per 1,000 person-years\"")
        .doesNotContain("\"title\":\"Rate difference\"", "0.00000");
  }

  private static List<String> numbersFrom(String section, String text) {
    String rest = text.substring(text.indexOf("\n" + section + "\n"));
    return Pattern.compile("[\\d.]*\\d").matcher(rest).results().map(MatchResult::group).toList();
  }

  @Test
  void noColumnIsAddedWithoutAUnit() throws IOException {
    assertThat(Run.qba("run", plan(counts("1000")), "--format", "json").text())
        .doesNotContain("PersonYears");
  }

  @Test
  void datesGiveDaysWhichASavedPlanKeeps() throws IOException {
    Path saved = folder.resolve("saved.yaml");
    Run.qba("run", plan(DATES), "--save-plan", saved).text();
    Section cells = Run.qba("run", saved, "--format", "json").row("cells", "observed");
    assertThat(cells.get("exposedRatePer1000PersonYears").number()).isCloseTo(250, within(1e-9));
  }

  @Test
  void refusesAUnitThatCannotBeRight() throws IOException {
    assertThat(Run.qba("run", plan(DATES + ", timeUnit: years")).refusal())
        .contains("counted in days", "'timeUnit' in the plan");
    String cohort = counts("1000").replace("person-time", "cohort").replace("Time", "Noncases");
    assertThat(Run.qba("run", plan(cohort + ", timeUnit: years")).refusal())
        .contains("has no person-time");
  }

  @Test
  void aSmallCorrectionOfARatioPerUnitCanBeSeen() {
    assertThat(Digits.withInterval(1.0121, 1.0052, 1.0191, true))
        .isEqualTo("1.012 (1.005 to 1.019)");
    assertThat(Digits.withInterval(1.00121, 1.0005, 1.0019, true)).startsWith("1.0012 ");
    assertThat(Digits.withInterval(1.0121, 0.53, 1.9, true)).isEqualTo("1.01 (0.53 to 1.90)");
    assertThat(Digits.estimate(1.0171, true)).isEqualTo("1.017");
  }
}
