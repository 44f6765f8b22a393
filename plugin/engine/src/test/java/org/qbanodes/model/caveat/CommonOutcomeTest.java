package org.qbanodes.model.caveat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.common.result.Notice;

class CommonOutcomeTest {
  /**
   * A true odds ratio of 2 beside a confounder with an odds ratio of 4. The risks are 1/5 and 1/2
   * in the unexposed, and 1/3 and 2/3 in the exposed. The formula gives 1.86.
   */
  private static final String COMMON = Plans.cohort(1600, 780, 1400, 2220);

  private static List<String> warnings(String table, String measure, String effect) {
    String step =
        "confounding, measure: %s, effect: %s, prevalenceExposed: 0.6, prevalenceUnexposed: 0.2"
            .formatted(measure, effect);
    return Plans.run(table + Plans.steps(step)).warnings().stream()
        .filter(notice -> notice.is(CaveatNotice.COMMON_OUTCOME))
        .map(Notice::text)
        .toList();
  }

  @Test
  void anOddsRatiosErrorIsStatedExactly() {
    // The crude OR is 1600·2220/(1400·780) = 3.2527, and that over 2.8/1.6 is 7.1% below 2.
    assertThat(warnings(COMMON, "OR", "4"))
        .singleElement()
        .asString()
        .contains("53% of the exposed and 26% of the unexposed", "too low", "7.1%", "non-cases");
  }

  @Test
  void anyScenarioCanRaiseIt() {
    assertThat(warnings(COMMON, "OR", "1.05")).isEmpty();
    assertThat(warnings(COMMON, "OR", "[1.05, 4]")).hasSize(1);
  }

  @Test
  void riskRatiosRareOutcomesAndCaseControlStudiesHaveNone() {
    assertThat(warnings(COMMON, "RR", "2")).isEmpty();
    assertThat(warnings(COMMON, "RD", "0.1")).isEmpty();
    assertThat(warnings(Plans.cohort(160, 50, 9840, 9950), "OR", "4")).isEmpty();
    assertThat(warnings(Plans.caseControl(1600, 780, 1400, 2220), "OR", "4")).isEmpty();
  }
}
