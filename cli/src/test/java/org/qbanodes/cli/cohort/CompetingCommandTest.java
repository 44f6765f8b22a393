package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.qbanodes.cli.Run;

/** The people and the expected values are those of the engine's competing-cases.R. */
class CompetingCommandTest {
  private static Run competing(String flags) {
    String common =
        "competing ../plugin/engine/src/test/resources/org/qbanodes/analysis/competing/people.csv --time exit"
            + " --cause cause --of-interest cancer --censored alive --sensitivity 0.85 ";
    return Run.qba((Object[]) (common + flags).split(" "));
  }

  @Test
  void everyFlagReachesTheAnalysis() {
    Run run =
        competing(
            "--specificity 0.9 --entry entry --covariates drug,age --strata site --by drug --at 5 --format json");
    assertThat(run.row("terms", "drug").get("se").number()).isCloseTo(0.240100778, within(1e-6));
    assertThat(run.row("otherTerms", "drug").get("coefficient").number())
        .isCloseTo(-0.224199365, within(1e-6));
    assertThat(run.rows("incidence").get(1).get("estimate").number())
        .isCloseTo(0.521157514, within(1e-6));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTextSaysWhatWasTakenAsOtherCausesAndHowTiesAreTreated() {
    assertThat(competing("--specificity 0.9 --covariates drug,age").text())
        .contains("'heart', 'stroke'", "Ties: Breslow", "1.92 (1.20 to 3.09)");
  }

  @Test
  void aSpecificityThatTheDataRuleOutIsRefused() {
    assertThat(competing("--specificity 0.4").refusal()).contains("must be above 0.4573 (91/199)");
  }

  @Test
  void driversAreShownAndCorrelationsChecked() {
    String drawn = "--specificity beta(90,10) --covariates drug --iterations 200 --seed 1 ";
    assertThat(competing(drawn).text()).contains("What drives the hazard ratio of drug");
    assertThat(competing(drawn + "--correlation sensitivity,specificity=0.5").refusal())
        .contains("sensitivity, which is not a distribution");
    assertThat(competing(drawn + "--correlation 0.5").refusal()).contains("two parameters");
  }

  /**
   * Of four people, one has the event on day 10 and one on day 20, so the risk on day 15 is 1/4.
   */
  @Test
  void datesRunFromEachPersonsStart(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("dates.csv"),
            """
    from,to,cause
    2015-01-01,2015-01-11,cancer
    2019-06-01,2019-06-21,heart
    2012-03-01,2012-03-31,alive
    2021-09-01,2021-10-31,cancer
    """);
    Function<String, Run> run =
        flags ->
            Run.qba(
                Stream.concat(
                        Stream.of("competing", file),
                        Stream.of(
                            ("--cause cause --of-interest cancer --censored alive --sensitivity 1 --specificity 1 --at 15 "
                                    + flags)
                                .split(" ")))
                    .toArray());
    assertThat(
            run.apply("--start from --end to --format json")
                .rows("incidence")
                .get(0)
                .get("estimate")
                .number())
        .isCloseTo(0.25, within(1e-12));
    assertThat(run.apply("--end to").refusal()).contains("Add --start");
    assertThat(run.apply("--start from --end to --time to").refusal()).contains("one pair");
    assertThat(run.apply("--start from --end to").err()).isEmpty();
    Files.writeString(file, Files.readString(file).replace("2012-03-31", "9999-12-31"));
    assertThat(run.apply("--start from --end to").err()).contains("more than 115 years");
  }
}
