package org.qbanodes.common.input;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.plan.Plans;

class WorkLimitTest {
  @Test
  void aPlanThatWouldNeverEndIsRefused() {
    String list = IntStream.rangeClosed(1, 100).mapToObj(i -> i / 200.0).toList().toString();
    String step =
        "confounding, effect: 'uniform(1, 3)', prevalenceExposed: %s, prevalenceUnexposed: %s"
            .formatted(list, list);
    assertThatThrownBy(
            () -> Plans.run(Plans.WTC + Plans.steps(step) + "psa: {iterations: 100000000}"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("10,000 scenarios times 100,000,000 iterations times 2 strata")
        .hasMessageContaining("the limit is 100,000,000,000")
        .hasMessageContaining("lower iterations");
  }

  @Test
  void eachKindOfAnalysisHasItsLimit() {
    assertThatThrownBy(() -> WorkLimit.checkEstimates(1, 100_000_000, 5000))
        .hasMessageContaining("5,000 estimates");
    assertThatThrownBy(() -> WorkLimit.checkModel(10_000, 100_000_000, 0))
        .hasMessageContaining("2,000,000,000");
    assertThatThrownBy(() -> WorkLimit.checkModel(1000, 0, 10_000, 400_000))
        .hasMessageContaining("lower replicates");
  }

  @Test
  void largeRealAnalysesPass() {
    assertThatCode(
            () -> {
              WorkLimit.checkTable(1, 100_000, 400_000);
              WorkLimit.checkTable(100, 1_000_000, 200);
              WorkLimit.checkModel(100, 100_000, 10_000_000);
              WorkLimit.checkModel(1, 10_000, 1_000_000, 2000);
            })
        .doesNotThrowAnyException();
  }
}
