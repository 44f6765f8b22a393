package org.qbanodes.knime.bias;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.qbanodes.bias.distribution.Distributions;
import org.qbanodes.bias.distribution.Family;
import org.qbanodes.common.input.InputException;

class MethodTest {
  /** Saved workflows hold these ids. */
  @Test
  void idsNeverChange() {
    assertThat(Method.all().map(Method::id))
        .doesNotHaveDuplicates()
        .contains(
            "EXPOSURE_SENSITIVITY_SPECIFICITY",
            "EXPOSURE_PREDICTIVE_VALUES",
            "EXPOSURE_PPV_SENSITIVITY",
            "OUTCOME_SENSITIVITY_SPECIFICITY",
            "OUTCOME_PREDICTIVE_VALUES",
            "OUTCOME_PPV_SENSITIVITY",
            "OUTCOME_FALSE_POSITIVE_RATE",
            "CONFOUNDER_SENSITIVITY_SPECIFICITY",
            "CONFOUNDER_PREDICTIVE_VALUES",
            "CONFOUNDER_PPV_SENSITIVITY",
            "DEPENDENT_ERROR_MATRIX",
            "SELECTION_PROBABILITIES",
            "SELECTION_TOTALS",
            "SELECTION_EXPOSED_TOTAL",
            "SELECTION_UNEXPOSED_TOTAL",
            "SELECTION_FACTOR",
            "UNSELECTED_COUNTS",
            "UNSELECTED_RISKS",
            "UNSELECTED_ODDS",
            "UNSELECTED_RISK_RATIOS",
            "PREVALENCES",
            "PREVALENCE_ODDS",
            "PREVALENCE_RATIO",
            "PREVALENCE_ODDS_RATIO",
            "LEVELS");
  }

  @Test
  void anIdOfAnotherNodeIsRefusedWithThoseThatFit() {
    assertThatThrownBy(() -> Method.of("SELECTION_FACTOR", ConfounderFields::isOffered))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("SELECTION_FACTOR", "PREVALENCES");
  }

  @Test
  void everyDistributionCanBeChosen() {
    assertThat(
            Arrays.stream(Kind.values())
                .map(kind -> kind.name().toLowerCase(Locale.ROOT).replace('_', '-')))
        .containsAll(Distributions.ALL.stream().map(Family::key).toList());
  }
}
