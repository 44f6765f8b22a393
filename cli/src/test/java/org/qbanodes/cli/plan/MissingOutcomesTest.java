package org.qbanodes.cli.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.cli.Run.qba;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.cli.Run;
import org.qbanodes.common.document.Section;

/** Missing outcomes in a cohort table. The expected values are worked out beside each test. */
class MissingOutcomesTest {
  private static final String ROWS =
      """
      sex,drug,event,n
      F,1,1,20
      F,1,0,60
      F,1,,20
      F,0,1,10
      F,0,0,80
      F,0,,10
      M,1,1,30
      M,1,0,30
      M,1,,40
      M,0,1,25
      M,0,0,75
      ,1,,7
      M,,,9
      """;
  private static final String COUNTED =
      "{file: rows.csv, exposure: {column: drug, exposed: 1}, outcome: {column: event, case: 1}, count: n, strata: [sex]}";
  private static final String TYPED =
      "{counts: {exposedCases: 20, exposedNoncases: 60, unexposedCases: 10, unexposedNoncases: 80}%s}";
  private static final String STEP =
      "{bias: missing-values, oddsRatioExposed: 3, oddsRatioUnexposed: 1%s}";

  @TempDir Path folder;

  private Run run(String rows, String data, String steps) throws IOException {
    Files.writeString(folder.resolve("rows.csv"), rows);
    String plan = "design: cohort\ndata: %s\ncorrections: [%s]".formatted(data, steps);
    return qba("run", Files.writeString(folder.resolve("plan.yaml"), plan), "--format", "json");
  }

  private static Section riskRatio(Run run) {
    return run.row("estimates", "corrected", "mantel-haenszel", "RR");
  }

  /**
   * The missing exposed have odds of 1 in women and 3 in men, so they add 10 and 30 cases; the
   * missing unexposed add 10/9. Every arm then has 100 people. Those without a sex or an arm stay
   * out.
   */
  @Test
  void theyAreCountedByArmAndStratumAndAddedBack() throws IOException {
    assertThat(riskRatio(run(ROWS, COUNTED, STEP.formatted(""))).get("estimate").number())
        .isCloseTo((30.0 + 60) / (10 + 10.0 / 9 + 25), within(1e-12));
  }

  /**
   * With odds ratios of 1 the risks are those recorded, so Katz's interval of those people holds.
   */
  @Test
  void theyAddNoPrecision() throws IOException {
    String step =
        "{bias: missing-values, oddsRatio: 1, missingExposed: 500, missingUnexposed: 300}";
    double error = Math.sqrt(1.0 / 20 - 1.0 / 80 + 1.0 / 10 - 1.0 / 90);
    assertThat(riskRatio(run("", TYPED.formatted(""), step)).get("upper").number())
        .isCloseTo(2.25 * Math.exp(1.959964 * error), within(1e-4));
  }

  @Test
  void theirNumbersMayBeStatedInTheStepOrWithTheCounts() throws IOException {
    double expected = 30 / (10 + 10.0 / 9);
    Run inStep =
        run("", TYPED.formatted(""), STEP.formatted(", missingExposed: 20, missingUnexposed: 10"));
    Run withCounts =
        run(
            "",
            TYPED.formatted(", missingOutcomes: [{exposed: 20, unexposed: 10}]"),
            STEP.formatted(""));
    assertThat(riskRatio(inStep).get("estimate").number()).isCloseTo(expected, within(1e-12));
    assertThat(riskRatio(withCounts).get("estimate").number()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void theyAreRefusedWhereTheirOddsOrTheirNumberIsUnknown() throws IOException {
    String step = STEP.formatted("");
    assertThat(run("", TYPED.formatted(""), step).refusal()).contains("missingExposed");
    assertThat(run(ROWS + "X,1,,5\n", COUNTED, step).refusal()).contains("stratum 'X'");
    assertThat(run(ROWS + "X,1,,5\nX,0,1,5\nX,0,0,5\n", COUNTED, step).refusal())
        .contains("no recorded one");
    assertThat(run(ROWS, COUNTED, "{bias: selection, factor: 1.2}, " + step).refusal())
        .contains("Put this step first");
  }
}
