package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

/**
 * Sparse and merged levels, ties, matched sets and balance, in every model. The expected values are
 * R's, from src/test/R/covariates.R.
 */
class CovariatesTest {
  private static final double Z = 1.959963984540054;

  @TempDir Path folder;
  private Path file;

  private static int drug(int i) {
    return i * 17 % 23 < 6 + 3 * (i % 3) ? 1 : 0;
  }

  private static int age(int i) {
    return 40 + i * 37 % 41;
  }

  private static int event(int i) {
    return i * 29 % 31 < 6 + 6 * drug(i) + (age(i) > 60 ? 3 : 0) ? 1 : 0;
  }

  private static int days(int i) {
    return 1 + i * 53 % 997 - event(i) * drug(i) * (i * 53 % 997 / 3);
  }

  private static String site(int i) {
    return List.of("East", "North", "West").get(i % 3);
  }

  private static boolean isRare(int i) {
    return event(i) == 0 && i % 40 == 0;
  }

  private static boolean isFatal(int i) {
    return event(i) == 1 && i % 20 == 1;
  }

  @BeforeEach
  void writeThePeople() throws IOException {
    Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
    columns.put("id", i -> i);
    columns.put("age", i -> age(i));
    columns.put("drug", i -> drug(i));
    columns.put("event", i -> event(i));
    columns.put("days", i -> days(i));
    columns.put("year", i -> 1 + days(i) / 365);
    columns.put("site", i -> site(i));
    columns.put("set", i -> i % 50);
    columns.put("sub", i -> i % 4 == 0 || i % 7 == 0 ? 1 : 0);
    columns.put("rare", i -> isRare(i) ? "rare" : site(i));
    columns.put("first", i -> isRare(i) ? "Ash" : site(i));
    for (String site : List.of("East", "North", "West")) {
      columns.put(site, i -> !isRare(i) && site(i).equals(site) ? 1 : 0);
    }
    columns.put("strokes", i -> isRare(i) ? 1 + i / 40 % 2 : 0);
    columns.put("fatal", i -> isFatal(i) ? 1 : 0);
    columns.put("chain", i -> isRare(i) || (isFatal(i) && i < 300) || i == 1 ? 1 : 0);
    columns.put("untreated", i -> drug(i) == 0 && i % 25 == 0 ? "rare" : site(i));
    columns.put("treated", i -> drug(i) == 1 && i % 25 == 0 ? "rare" : site(i));
    columns.put("cause", i -> event(i) == 1 ? "cancer" : i % 5 == 0 ? "heart" : "alive");
    columns.put("exposedCase", i -> drug(i) * event(i));
    List<String> lines = new ArrayList<>(List.of(String.join(",", columns.keySet())));
    for (int i = 1; i <= 600; i++) {
      int row = i;
      lines.add(
          columns.values().stream()
              .map(cell -> cell.apply(row).toString())
              .collect(Collectors.joining(",")));
    }
    file = Files.write(folder.resolve("people.csv"), lines);
  }

  private Run plan(String data, String adjustment, Object... flags) throws IOException {
    Path plan =
        Files.writeString(
            folder.resolve("plan.yaml"),
            "design: %s\ndata: {file: people.csv, exposure: {column: drug, exposed: 1}, outcome: {column: event, case: 1}%s}\nadjustment: {%s}\n"
                .formatted(
                    data.contains("time:") ? "person-time" : "cohort",
                    data.isEmpty() ? "" : ", " + data,
                    adjustment));
    return qba(
        Stream.concat(Stream.of("run", plan, "--format", "json"), Stream.of(flags)).toArray());
  }

  private Run command(String name, String flags) {
    return qba(
        Stream.concat(Stream.of(name, file, "--format", "json"), Stream.of(flags.split(" ")))
            .toArray());
  }

  private static String notice(Run run, String kind) {
    return run.row("notices", kind).get("cause").text();
  }

  private static void expect(Section row, double ratio) {
    assertThat(row.get("estimate").number()).isCloseTo(ratio, within(1e-6));
  }

  private static void expect(Section row, double ratio, double se) {
    expect(row, ratio);
    assertThat(row.get("lower").number()).isCloseTo(ratio * Math.exp(-Z * se), within(1e-6));
  }

  private static Section adjusted(Run run) {
    return run.row("estimates", "observed", "adjusted");
  }

  private static Section term(Run run, String name) {
    return run.rows("terms").stream()
        .filter(row -> row.get("term").text().equals(name))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''             | logistic | rare         | 2.591340722 | 0.1908929187 | None of the 12 people with rare = rare is a case.
          ''             | logistic | first        | 2.591340722 | 0.1908929187 | None of the 12 people with first = Ash is a case.
          ''             | logistic | East, North, West | 2.591340722 | 0.1908929187 | 12 people with none of East, North, West is a case. So East becomes the reference
          strata: [rare] | logistic | ''           | 2.591340722 | 0.1908929187 | None of the 12 people with rare = rare is a case.
          ''             | logistic | strokes      | 2.550883757 | 0.1857669664 | None of the 12 people with strokes above 0 is a case.
          ''             | logistic | fatal        | 2.522582385 | 0.1876453789 | None of the 7 people with fatal = 1 is a non-case.
          ''             | logistic | chain, fatal | 2.534043231 | 0.1886136001 | None of the 13 remaining people with chain = 1 is a case.
          'time: days'   | poisson  | rare         | 2.261202146 | 0.1533030588 | None of the 12 people
          'time: days'   | cox      | rare         | 2.488157115 | 0.1553121625 | None of the 12 people
          """)
  void aSparseLevelLeavesTheExposureItsEstimate(
      String data, String model, String covariates, double ratio, double se, String said)
      throws IOException {
    Run run = plan(data, "model: %s, covariates: [age, %s]".formatted(model, covariates));
    expect(adjusted(run), ratio, se);
    assertThat(run.rows("notices")).hasSize(1);
    assertThat(notice(run, "sparse-level")).contains(said);
  }

  @Test
  void theCrudeEstimateKeepsEveryone() throws IOException {
    Run run = plan("", "model: modified-poisson, covariates: [age, rare]");
    expect(adjusted(run), 1.872672506);
    expect(run.row("estimates", "crude", "OR"), 2.456945429);
    assertThat(run.row("leftOut", "level without cases").get("rows").integer()).isEqualTo(12);
  }

  @Test
  void anExposureWithoutAnEstimateIsRefused() throws IOException {
    assertThat(plan("", "model: logistic, covariates: [exposedCase]").refusal())
        .contains("no cases among the exposed", "exposedCase = 1");
    assertThat(command("cox", "--time days --event event --covariates strokes,age").refusal())
        .contains("'strokes', the first covariate, has no finite ratio");
  }

  @Test
  void aLevelWithOneArmNeedsATargetThatAllowsIt() throws IOException {
    String model = "model: propensity, covariates: [age, %s], target: %s";
    Run exposed = plan("", model.formatted("untreated", "exposed"));
    expect(exposed.row("estimates", "adjusted", "RR"), 1.846229758);
    assertThat(notice(exposed, "sparse-level")).contains("untreated = rare is exposed");
    expect(
        plan("", model.formatted("untreated", "overlap")).row("estimates", "adjusted", "RR"),
        1.859440256);
    assertThat(plan("", model.formatted("untreated", "everyone")).refusal())
        .contains("set target to exposed or overlap");
    assertThat(plan("", model.formatted("treated", "exposed")).refusal())
        .contains("treated = rare is unexposed", "set target to overlap");
    assertThat(notice(plan("", model.formatted("treated", "overlap")), "sparse-level"))
        .contains("is unexposed");
  }

  @Test
  void regressionsGoOnAndKeepARowForTheLevel() {
    Run cox = command("cox", "--time days --event event --covariates drug,age,first");
    expect(term(cox, "drug"), 2.48830851, 0.1553117445);
    assertThat(term(cox, "first=West").get("reference").text()).isEqualTo("East");
    Run clogit = command("clogit", "--case event --set set --covariates drug,age,rare");
    expect(term(clogit, "drug"), 2.54040557, 0.2200644648);
    assertThat(term(clogit, "rare=rare").get("estimate").isNumber()).isFalse();
    assertThat(term(cox, "first=Ash").get("estimate").isNumber()).isFalse();
  }

  @Test
  void aCaseCohortSampleKeepsItsWeights() {
    Run run =
        command(
            "cox",
            "--time days --event event --covariates drug,age,strokes --subcohort sub --estimator lin-ying");
    expect(term(run, "drug"), 3.394517204, 0.216623825);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "simex | --time days --event event --covariate-error age=2 --replicates 50 --seed 1",
        "competing | --time days --cause cause --of-interest cancer --censored alive --sensitivity 0.95 --specificity 1",
        "screening | --id id --time year --result event --sensitivity 0.9 --specificity 1"
      })
  void correctionsOfEventTimesEqualThoseWithoutTheLevel(String name, String flags) {
    String model = flags + " --covariates drug,age,rare";
    Run run = command(name, model);
    assertThat(run.rows("notices").stream().map(row -> row.get("cause").text()))
        .anyMatch(cause -> cause.startsWith("None of the 12 people with rare = rare"));
    expect(
        term(run, "drug"),
        term(command(name, model + " --where strokes=0"), "drug").get("estimate").number());
  }

  @Test
  void levelsAreMerged() throws IOException {
    String model = "model: logistic, covariates: [age, rare], merge: {rare: %s}";
    Run run = plan("", model.formatted("[rare, North]"));
    expect(adjusted(run), 2.564869841, 0.1899120824);
    assertThat(run.rows("notices")).isEmpty();
    expect(adjusted(plan("", model.formatted("[[north, rare]]"))), 2.564869841);
    assertThat(plan("", model.formatted("[rare, Nort]")).refusal())
        .contains("'Nort', which never occurs");
    assertThat(plan("", model.formatted("[[rare, North], [rare, West]]")).refusal())
        .contains("twice");
    assertThat(plan("", model.formatted("[rare]")).refusal()).contains("two or more levels");
    Run cox =
        command(
            "cox",
            "--time days --event event --covariates drug,age,rare --merge rare=rare,North --reference rare=rare");
    expect(term(cox, "drug"), 2.505616343, 0.1554295401);
    assertThat(term(cox, "rare=East").get("reference").text()).isEqualTo("North or rare");
  }

  @Test
  void efronsRatioStandsBesideBreslowsWhereTiesMatter() throws IOException {
    String said = "'drug' is 2.155, against 2.319 by Efron's";
    assertThat(notice(plan("time: year", "model: cox, covariates: [age]"), "many-ties"))
        .contains(said);
    String cox = "--time year --event event --covariates drug,age";
    assertThat(notice(command("cox", cox + " --ties breslow"), "many-ties")).contains(said);
    assertThat(command("cox", cox).rows("notices")).isEmpty();
    assertThat(plan("time: days", "model: cox, covariates: [age]").rows("notices")).isEmpty();
  }

  @Test
  void matchedSetsAreNoTermsOfALogisticModel() throws IOException {
    assertThat(notice(plan("strata: [set]", "model: logistic"), "matched-sets"))
        .contains("'set' has");
    assertThat(
            notice(
                plan("", "model: logistic, covariates: [set], categorical: [set]"), "matched-sets"))
        .contains("squared");
    List<String> pairs = new ArrayList<>(List.of("pair,event,drug"));
    for (int i = 0; i < 200; i++) {
      pairs.add(i / 2 + "," + i % 2 + "," + drug(i));
    }
    Files.write(file, pairs);
    assertThat(notice(plan("", "model: logistic, covariates: [pair]"), "matched-sets"))
        .contains("one case and its controls");
  }

  @Test
  void balanceIncludesTheReferenceLevel() throws IOException {
    Section row =
        plan("", "model: propensity, covariates: [age, site]").row("balance", "site=East");
    assertThat(row.get("before").number()).isCloseTo(-0.4005001365, within(1e-8));
    assertThat(row.get("after").number()).isCloseTo(0.0003379476041, within(1e-8));
  }
}
