package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qbanodes.cli.Run;

/** The tests and the expected values are those of the engine's screening-cases.R. */
class ScreeningCommandTest {
  private static Run screening(String flags) {
    String common =
        "screening ../plugin/engine/src/test/resources/org/qbanodes/analysis/screening/visits.csv --id id"
            + " --time day --result result --sensitivity 0.85 ";
    return Run.qba((Object[]) (common + flags).split(" "));
  }

  @Test
  void theFlagsReachTheAnalysis() {
    Run run =
        screening(
            "--specificity 0.95 --result-value 1 --covariates drug,age,site --intervals 4 --at 3.0625 --format json");
    assertThat(run.row("terms", "drug").get("se").number()).isCloseTo(0.213047354, within(1e-6));
    assertThat(run.rows("incidence").get(0).get("estimate").number())
        .isCloseTo(0.399395365, within(1e-6));
    assertThat(run.err()).isEmpty();
  }

  @Test
  void theTextSaysHowTimesWereGroupedAndWhatIsUncorrected() {
    assertThat(screening("--specificity 0.95 --by drug").text().replaceAll("\\s+", " "))
        .contains("grouped into 6 intervals", "first positive test as true", "drug = 1, time 3");
  }

  @Test
  void aSpecificityThatTheDataRuleOutIsRefused() {
    assertThat(screening("--specificity 0.5").refusal()).contains("no event is left", "/860");
  }
}
