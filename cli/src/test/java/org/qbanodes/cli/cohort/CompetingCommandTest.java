package org.qbanodes.cli.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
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
}
