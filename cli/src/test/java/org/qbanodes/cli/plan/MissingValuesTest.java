package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

/**
 * Missing covariates, from the plan to the output. The expected values are those of glm, coxph and
 * mice, from src/test/R/missing-values.R.
 */
class MissingValuesTest {
  private static final String HEADER = "age,drug,event,days,egfr,frail,stage";
  private static final int DRUG = 1;
  private static final int EVENT = 2;
  private static final int EGFR = 4;
  private static final int FRAIL = 5;
  private static final String ALL = "covariates: [age, egfr, frail, stage]";
  private static final String IMPUTED = "model: logistic, " + ALL + ", missing: impute";
  private static final String FEW = IMPUTED + ", imputations: 5";
  private static final String SHIFT =
      "{bias: missing-values, covariate: %s, shiftExposed: %s, shiftUnexposed: 0}";

  @TempDir Path folder;
  private long state = 20240229;
  private String header = HEADER;
  private String data = "";
  private final List<String[]> rows =
      new ArrayList<>(Stream.generate(this::person).limit(1500).toList());

  private double uniform() {
    state = 16807 * state % 2147483647;
    return state / 2147483647.0;
  }

  private double bell() {
    return 2 * (uniform() + uniform() + uniform() - 1.5);
  }

  private int chance(double logit) {
    return uniform() < 1 / (1 + Math.exp(-logit)) ? 1 : 0;
  }

  private String[] person() {
    double a = bell();
    int frail = chance(a - 0.5);
    int rank = chance(0.6 * a) + chance(frail - 1);
    double e = bell() - 0.4 * a - 0.3 * rank;
    int drug = chance(0.3 * a + 0.6 * frail + 0.4 * rank - 0.7 * e - 1.2);
    double onset =
        -Math.log(uniform())
            * 2500
            / Math.exp(0.4 * drug + 0.2 * a + 0.5 * frail + 0.3 * rank - 0.5 * e);
    int event = onset < 730 ? 1 : 0;
    return Stream.of(
            Math.round(65 + 10 * a),
            drug,
            event,
            (int) Math.ceil(Math.min(onset, 730)),
            chance(1.5 * drug * event + 0.3 * a - 1.3) == 1 ? "" : Math.round(70 + 15 * e),
            chance(event - 2) == 1 ? "" : frail,
            chance(drug - 2) == 1 ? "" : "I".repeat(rank + 1))
        .map(String::valueOf)
        .toArray(String[]::new);
  }

  private Run run(String adjustment, String rest, String... flags) {
    boolean timed = adjustment.contains("cox") || adjustment.contains("horizon");
    List<String> lines = new ArrayList<>(List.of(header));
    rows.forEach(row -> lines.add(String.join(",", row)));
    String plan =
        """
        design: %s
        data: {file: people.csv, exposure: {column: drug, exposed: 1}, outcome: {column: event, case: 1}%s}
        adjustment: {%s}
        %s
        """
            .formatted(
                timed ? "person-time" : "cohort",
                (timed ? ", time: days" : "") + data,
                adjustment,
                rest);
    try {
      Files.write(folder.resolve("people.csv"), lines);
      List<Object> words =
          new ArrayList<>(List.of("run", Files.writeString(folder.resolve("plan.yaml"), plan)));
      words.addAll(flags.length == 0 ? List.of("--format", "json") : List.of(flags));
      return qba(words.toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String steps(String... steps) {
    return "corrections: " + List.of(steps) + "\n";
  }

  private static double number(Run run, String stage, String measure, String column) {
    return run.row("estimates", stage, "adjusted", measure).get(column).number();
  }

  private static double oddsRatio(Run run, String stage) {
    return number(run, stage, "OR", "estimate");
  }

  private static void assertEstimate(
      Run run, String stage, String measure, double percent, double... expected) {
    for (int i = 0; i < expected.length; i++) {
      assertThat(number(run, stage, measure, List.of("estimate", "lower", "upper").get(i)))
          .isCloseTo(expected[i], withinPercentage(percent));
    }
  }

  @Test
  void leavingOutIsTheDefaultAndPointsToImputation() {
    Run run = run("model: logistic, " + ALL, "");
    assertEstimate(run, "observed", "OR", 0.01, 1.2896643, 0.87098382, 1.9096037);
    assertThat(run.err()).contains("missing egfr (486)", "missing: impute");
    Section cell = run.row("missing", "egfr", "exposed", "case");
    assertThat(cell.get("people").integer()).isEqualTo(462);
    assertThat(cell.get("missing").integer()).isEqualTo(263);
    assertThat(run.row("missing", "egfr", "unexposed", "noncase").get("missing").integer())
        .isEqualTo(114);
  }

  @ParameterizedTest
  @CsvSource({
    "logistic, OR, 2.3199231, 1.7830881, 3.0183832",
    "cox, HR, 1.7012415, 1.4561833, 1.98754"
  })
  void anIndicatorKeepsEveryoneAndIsWarnedOf(
      String model, String measure, double value, double lower, double upper) {
    Run run = run("model: " + model + ", " + ALL + ", missing: indicator", "");
    assertEstimate(run, "observed", measure, 0.01, value, lower, upper);
    assertThat(run.err()).contains("indicator", "biased").doesNotContain("Left out");
  }

  @Test
  void covariatesThatTheSamePeopleLackShareAnIndicator() {
    rows.forEach(row -> row[0] = row[EGFR].isEmpty() ? "" : row[0]);
    Run run = run("model: logistic, covariates: [age, egfr], missing: indicator", "");
    assertThat(run.rows("terms")).hasSize(4);
  }

  /**
   * The tolerances here and below allow for the Monte Carlo error of both, and their different
   * regressions.
   */
  @Test
  void imputationAndAShiftAgreeWithMice() {
    Run run = run(IMPUTED + ", imputations: 30", steps(SHIFT.formatted("egfr", -10)));
    assertEstimate(run, "observed", "OR", 2.5, 2.0360179, 1.5492246, 2.6757701);
    assertEstimate(run, "corrected", "OR", 2.5, 1.6818422, 1.2623949, 2.2406563);
    assertThat(run.err()).isEmpty();
    assertThat(run.row("imputation", "observed").get("shareOfVariance").number())
        .isCloseTo(0.098, within(0.05));
    Section egfr = run.row("imputedValues", "egfr", "exposed");
    assertThat(egfr.get("observedMean").number()).isCloseTo(59.573099, within(1e-5));
    assertThat(egfr.get("observedSd").number()).isCloseTo(15.299136, within(1e-5));
    assertThat(egfr.get("imputedMean").number()).isCloseTo(55.417517, within(0.7));
  }

  @Test
  void soDoTheCoxModelAndPropensityWeights() {
    assertEstimate(
        run("model: cox, missing: impute, imputations: 15, " + ALL, ""),
        "observed",
        "HR",
        2.5,
        1.5655831,
        1.3265428,
        1.8476981);
    assertEstimate(
        run("model: propensity, missing: impute, imputations: 15, " + ALL, ""),
        "observed",
        "RR",
        2.5,
        1.2663012);
  }

  /** Nobody is censored before the horizon, so the risks by then are those of the cohort design. */
  @Test
  void risksByAHorizonArePooled() {
    Run run = run("model: propensity, horizon: 730, missing: impute, imputations: 15, " + ALL, "");
    assertEstimate(run, "observed", "RR", 2.5, 1.2663012);
    assertThat(run.row("imputation", "observed", "RD").get("betweenVariance").number())
        .isPositive();
  }

  @Test
  void theResultDependsOnTheSeedButNotOnTheOrderOrTheThreads() {
    String rest =
        steps(SHIFT.formatted("egfr", "\"uniform(-10, 0)\"")) + "psa: {iterations: 200, seed: 3}";
    Run first = run(FEW, rest, "--format", "csv", "--threads", "1");
    Collections.shuffle(rows, new Random(1));
    assertThat(run(FEW, rest, "--format", "csv", "--threads", "3").text()).isEqualTo(first.text());
    double usual = oddsRatio(run(FEW, ""), "observed");
    assertThat(oddsRatio(run(FEW.replace("age, egfr", "egfr, age"), ""), "observed"))
        .isCloseTo(usual, within(1e-9));
    assertThat(oddsRatio(run(FEW + ", imputationSeed: 2", ""), "observed"))
        .isNotCloseTo(usual, within(1e-6));
  }

  @Test
  void aRowWithACountIsImputedAsThatManyPeople() {
    String adjustment =
        "model: logistic, covariates: [frail, stage], missing: impute, imputations: 5";
    Run each = run(adjustment, "");
    Map<String, Integer> counts = new TreeMap<>();
    rows.forEach(
        row ->
            counts.merge(
                String.join(",", row[DRUG], row[EVENT], row[FRAIL], row[6]), 1, Integer::sum));
    rows.clear();
    counts.forEach((values, count) -> rows.add(new String[] {values, count.toString()}));
    header = "drug,event,frail,stage,n";
    data = ", count: n";
    assertThat(number(run(adjustment, ""), "observed", "OR", "upper"))
        .isCloseTo(number(each, "observed", "OR", "upper"), within(1e-9));
  }

  @Test
  void aTippingPointIsTheShiftThatGivesItsTarget() {
    String question = "tippingPoints: [{parameter: shiftExposed, target: 1.5}]";
    String adjustment = IMPUTED + ", imputations: 2";
    double shift =
        run(adjustment, steps(SHIFT.formatted("egfr", 0)) + question)
            .rows("tippingPoints")
            .get(0)
            .get("value")
            .number();
    assertThat(oddsRatio(run(adjustment, steps(SHIFT.formatted("egfr", shift))), "corrected"))
        .isCloseTo(1.5, within(1e-5));
  }

  /**
   * Each quantile of a simulation of one parameter is the exact result at that quantile, within a
   * tenth of the smallest standard error, which is 14% of the ratio.
   */
  @Test
  void aSimulationFollowsThePooledFitsOfEveryImputation() {
    String step = "{bias: outcome-misclassification, sensitivity: 1, specificity: %s}";
    Run simulated =
        run(
            IMPUTED + ", imputations: 8",
            steps(step.formatted("\"uniform(0.8, 1)\"")) + "psa: {iterations: 100000, seed: 1}");
    Run exact = run(IMPUTED + ", imputations: 8", steps(step.formatted("[0.9, 0.995, 0.805]")));
    double[] expected =
        exact.rows("scenarios").stream().mapToDouble(row -> row.get("OR").number()).toArray();
    assertEstimate(simulated, "systematic", "OR", 1, expected);
  }

  @Test
  void aDrawnShiftOfLogOddsTakesFewFits() {
    Run simulated =
        run(
            FEW,
            steps(SHIFT.formatted("frail", "\"uniform(-4, 4)\""))
                + "psa: {iterations: 2000, seed: 1}");
    assertThat(simulated.rows("model").get(0).get("exactFits").integer()).isLessThan(100);
    assertEstimate(simulated, "systematic", "OR", 1.4, oddsRatio(simulated, "corrected"));
  }

  @Test
  void subgroupsAndTrimmingAreImputedToo() {
    rows.forEach(row -> row[3] = Integer.parseInt(row[0]) > 65 ? "old" : "young");
    String adjustment =
        "model: propensity, trim: [0.1, 0.9], missing: impute, imputations: 5, " + ALL;
    Run whole = run(adjustment + ", subgroups: days", "");
    rows.removeIf(row -> row[3].equals("young"));
    assertThat(whole.row("subgroups", "old", "RR").get("upper").number())
        .isCloseTo(number(run(adjustment, ""), "observed", "RR", "upper"), within(1e-9));
  }

  @Test
  void theReportSaysWhatWasDone() throws IOException {
    Path report = folder.resolve("report.html");
    assertThat(run(FEW, "", "--report", report.toString()).text())
        .contains("Missing covariates", "263 (56.9%)");
    assertThat(Files.readString(report))
        .contains("imputed them 5 times by chained equations", "Rubin");
  }

  private String refusalAfter(Consumer<String[]> change) {
    rows.forEach(change);
    return run(FEW, "").refusal();
  }

  @Test
  void aColumnWithNothingToImputeFromIsRefusedByName() {
    assertThat(refusalAfter(row -> row[FRAIL] = row[FRAIL].replace("0", "")))
        .contains("nothing to impute 'frail' from", "'1' wherever it is recorded");
    assertThat(refusalAfter(row -> row[EGFR] = row[DRUG].equals("0") ? "" : row[EGFR]))
        .contains("nothing to impute 'egfr' from", "all of the unexposed");
    assertThat(refusalAfter(row -> row[EGFR] = "")).contains("'egfr'", "missing for everyone");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "missing: exclude | covariate: egfr, shift: 1 | none are imputed",
        "missing: impute, imputations: 2 | covariate: egrf, shift: 1 | 'egrf' is not among the covariates",
        "missing: impute | shift: 1 | Name the covariate",
        "missing: impute, imputations: 2 | covariate: stage, shift: 1 | have no order",
        "missing: impute, imputations: 2 | covariate: stage, present: IV, shift: 1 | never occurs",
        "missing: impute, imputations: 2 | covariate: egfr, present: 1, shift: 1 | is a number",
        "missing: impute, imputations: 2 | covariate: egfr, shift: 1000 | Check the unit",
        "missing: impute, imputations: 1 | covariate: egfr, shift: 1 | must be from 2",
        "imputations: 5 | covariate: egfr, shift: 1 | only where missing covariates are imputed",
        "missing: impute | oddsRatio: 2, missingExposed: 1, missingUnexposed: 1 | Adjust by strata"
      })
  void whatHasNoMeaningIsRefused(String options, String step, String message) {
    assertThat(
            run(
                    "model: logistic, " + ALL + ", " + options,
                    steps("{bias: missing-values, " + step + "}"))
                .refusal())
        .contains(message);
  }

  @Test
  void aShiftOfACompleteCovariateIsWarnedOf() {
    assertThat(run(FEW, steps(SHIFT.formatted("age", 5))).err()).contains("nobody lacks 'age'");
  }
}
