package org.qbanodes.analysis.screening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.analysis.eventtimes.MonteCarloSettings;
import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.cohort.Rows;

/** The expected values are those of screening-cases.R, or arithmetic. */
class ScreeningTest {
  private static final Section CASES = Documents.parse(Visits.resource("cases.json"));

  private final Visits visits = new Visits();

  /** Column after column, without the missing cells. */
  private static double[] columns(ResultTable table, String... names) {
    return Arrays.stream(names)
        .flatMapToDouble(
            name -> IntStream.range(0, table.rows().size()).mapToDouble(i -> table.number(i, name)))
        .filter(value -> !Double.isNaN(value))
        .toArray();
  }

  private static double[] numbers(Section list) {
    return list.items().stream().mapToDouble(Section::number).toArray();
  }

  private static void assertClose(double[] actual, Section expected) {
    assertThat(actual).as(expected.path()).containsExactly(numbers(expected), within(2e-6));
  }

  /** Some have intervals without a hazard, and in one nobody outlasts the last. */
  @ParameterizedTest
  @CsvSource({
    "repeated, visit, result,",
    "gaps, visit, gaps,",
    "all, visit, all,",
    "grouped, day, result, 4",
    "single, day, result, 4"
  })
  void agreesWithOptim(String name, String time, String outcome, Integer intervals) {
    Section expected = CASES.get(name);
    visits.time = time;
    visits.result = outcome;
    visits.intervals = intervals;
    if (name.equals("single")) {
      visits.testOnce();
    }
    ScreeningResult result = visits.fit();
    ResultTable terms = result.ratios().terms();
    assertClose(columns(terms, "coefficient", "se"), expected.get("terms"));
    assertClose(
        columns(terms, "uncorrectedCoefficient", "uncorrectedSe"), expected.get("uncorrected"));
    assertThat(result.model().number(0, "logLikelihood"))
        .isCloseTo(expected.get("logLikelihood").number(), within(2e-6));
    ResultTable curve = result.incidences().curves();
    assertClose(columns(curve, "time"), expected.get("ends"));
    assertClose(columns(curve, "estimate"), expected.get("curve"));
    assertClose(columns(curve, "uncorrectedEstimate"), expected.get("uncorrectedCurve"));
    double[] errors = columns(curve, "se");
    assertClose(errors, expected.get("errors"));
    for (String limit : List.of("lower", "upper")) {
      assertClose(Arrays.copyOf(columns(curve, limit), errors.length), expected.get(limit));
    }
    assertThat(result.warnings().isEmpty()).isEqualTo(!name.equals("all"));
  }

  @Test
  void agreesWithIcensmis() {
    assertThat(columns(visits.fit().ratios().terms(), "coefficient", "se"))
        .containsExactly(numbers(CASES.get("icensmis").get("terms")), within(2e-5));
  }

  @ParameterizedTest
  @CsvSource({"fewTimes, visit", "manyTimes, day"})
  void oneTestEachIsTheIsotonicRegression(String name, String time) {
    Section expected = CASES.get(name);
    visits.testOnce();
    visits.time = time;
    visits.covariates = List.of();
    visits.times = Arrays.stream(numbers(expected.get("times"))).boxed().toList();
    ScreeningResult result = visits.fit();
    ResultTable points = result.incidences().incidence();
    assertClose(columns(points, "estimate", "lower", "upper"), expected.get("corrected"));
    assertClose(
        columns(points, "uncorrectedEstimate", "uncorrectedLower", "uncorrectedUpper"),
        expected.get("uncorrected"));
    assertThat(result.model().text(0, "curveMethod")).isEqualTo("isotonic");
    assertThat(result.ratios().terms().rows()).isEmpty();
    assertThat(result.warnings()).isEmpty();
  }

  /** Of 20 tests at each time, 0, 9 and 20 are positive. */
  @Test
  void theIsotonicCurveStaysWithinZeroAndOne() {
    visits.covariates = List.of();
    visits.rows =
        new Rows(60)
            .with("id", row -> row)
            .with("visit", row -> 1 + row / 20)
            .with("result", row -> row > 30);
    assertThat(columns(visits.fit().incidences().curves(), "estimate"))
        .containsExactly(new double[] {0, (0.45 - 0.05) / 0.8, 1}, within(1e-12));
  }

  /** The share of positives is 0.05 + 0.8·F, and the ratio is that of the −log(1 − F). */
  @Test
  void atOneTimeTheRatioFollowsFromTheTwoShares() {
    visits.covariates = List.of("drug");
    visits.rows =
        new Rows(200)
            .with("id", row -> row)
            .with("visit", row -> 3)
            .with("drug", row -> row / 100)
            .with("result", row -> row % 100 < (row < 100 ? 21 : 45));
    assertThat(visits.fit().ratios().terms().number(0, "estimate"))
        .isCloseTo(Math.log(0.5) / Math.log(0.8), within(1e-6));
  }

  /** With no event among 100 the upper limit is Wilson's, not 0. */
  @Test
  void anIncidenceOfZeroKeepsAnInterval() {
    visits.covariates = List.of();
    visits.sensitivity = new Parameter.Fixed(1);
    visits.specificity = visits.sensitivity;
    visits.rows =
        new Rows(200)
            .with("id", row -> row % 100)
            .with("visit", row -> 1 + row / 100)
            .with("result", row -> row >= 170);
    ResultTable curve = visits.fit().incidences().curves();
    assertThat(columns(curve, "estimate")).containsExactly(new double[] {0, 0.3}, within(1e-7));
    assertThat(curve.number(0, "upper")).isCloseTo(3.8415 / 103.8415, within(1e-3));
  }

  @Test
  void manyTimesAreGroupedUnasked() {
    visits.time = "day";
    ScreeningResult result = visits.fit();
    assertThat(result.grouping()).isEqualTo(new Grouping(6, true, false));
    assertThat(columns(result.incidences().incidence(), "time")).containsExactly(1, 2, 3, 4, 5);
    assertThat(result.warnings()).isEmpty();
  }

  @Test
  void aGroupsCurveIsThatOfItsOwnPeople() {
    visits.covariates = List.of();
    visits.group = "drug";
    ResultTable treated = visits.fit().incidences().curves().where("group", "1");
    visits.group = null;
    visits.rows = visits.rows.where(row -> visits.rows.number("drug", row) == 1);
    String[] names = {"followed", "estimate", "lower", "uncorrectedUpper"};
    assertThat(columns(treated, names))
        .containsExactly(columns(visits.fit().incidences().curves(), names), within(1e-9));
  }

  @Test
  void betweenTwoTestsTheHazardIsConstantAndAfterTheLastNothingIsKnown() {
    visits.covariates = List.of();
    visits.times = List.of(1.5, 9.0);
    ScreeningResult result = visits.fit();
    double[] curve = numbers(CASES.get("repeated").get("curve"));
    assertThat(columns(result.incidences().incidence(), "estimate"))
        .containsExactly(
            new double[] {1 - Math.sqrt((1 - curve[0]) * (1 - curve[1]))}, within(1e-6));
    assertThat(result.warnings()).extracting(Notice::kind).containsExactly("outside-the-tests");
  }

  @Test
  void anImpossibleScenarioKeepsItsRowsAndGetsOneNotice() {
    visits.specificity = new Parameter.Values(List.of(0.95, 0.5));
    ScreeningResult result = visits.fit();
    assertThat(result.ratios().terms().text(4, "note")).contains("specificity of 0.5");
    assertThat(result.incidences().incidence().number(5, "estimate")).isNaN();
    assertThat(result.warnings()).extracting(Notice::kind).containsExactly("impossible-scenarios");
  }

  /** The incidence rises with the specificity, so its limits are those at the parameter's. */
  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aDistributionIsSimulated(boolean once) {
    if (once) {
      visits.testOnce();
    }
    visits.covariates = List.of("drug");
    visits.times = List.of(1.0);
    visits.specificity = new Parameter.Values(List.of(0.9215, 0.9785));
    double[] limits = columns(visits.fit().incidences().incidence(), "estimate");
    visits.specificity = Distributions.parse("uniform(0.92, 0.98)");
    visits.drawing = new MonteCarloSettings(2000, 1, 1);
    ScreeningResult result = visits.fit();
    ResultTable points = result.incidences().incidence();
    assertThat(columns(points.where("stage", "systematic"), "lower", "upper"))
        .containsExactly(limits, within(1e-3));
    assertThat(points.where("stage", "total").number(0, "lower")).isLessThan(limits[0] - 0.03);
    assertThat(result.ratios().headline().hasInterval()).isTrue();
    assertThat(result.warnings()).isEmpty();
  }
}
