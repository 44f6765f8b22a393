package org.qbanodes.analysis.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.plan.Plans;
import org.qbanodes.common.result.Notice;

class EmptyCellsTest {
  /** Of a cohort in which 1% are recorded as cases. */
  private static List<String> warnings(String sampledBy, String more, int... cells) {
    String step =
        "outcome-misclassification, validation: {sampledBy: %s, counts: {truePositives: %s, falsePositives: %s, falseNegatives: %s, trueNegatives: %s%s}}"
            .formatted(sampledBy, cells[0], cells[1], cells[2], cells[3], more);
    return Plans.read(Plans.cohort(600, 400, 49400, 49600) + Plans.steps(step))
        .study()
        .warnings()
        .stream()
        .filter(notice -> notice.is(ValidationNotice.PRIOR_SETS_ACCURACY))
        .map(Notice::text)
        .toList();
  }

  @Test
  void aChartReviewWithoutAFalseNegativeLeavesTheSensitivityToThePrior() {
    // 0.87 · 0.01 true cases are found, and 0.99 · 0.5/100.5 missed: 0.64.
    assertThat(warnings("recorded", ", recordedShare: 0.01", 87, 13, 0, 100))
        .singleElement()
        .asString()
        .contains("No false negative", "from 1 to 0.64", "state sensitivity");
  }

  @Test
  void aSpecificityFromFewNoncasesCannotTellTheFalsePositivesOfARareOutcome() {
    assertThat(warnings("truth", "", 80, 0, 20, 200))
        .singleElement()
        .asString()
        .contains("No false positive", "specificity");
  }

  @Test
  void anEmptyCellAmongEnoughPeopleIsEvidence() {
    assertThat(warnings("recorded", ", recordedShare: 0.01", 87, 13, 0, 5000)).isEmpty();
    assertThat(warnings("recorded", ", recordedShare: 0.01", 100, 0, 2, 1000)).isEmpty();
    assertThat(warnings("truth", "", 100, 2, 0, 2000)).isEmpty();
  }
}
