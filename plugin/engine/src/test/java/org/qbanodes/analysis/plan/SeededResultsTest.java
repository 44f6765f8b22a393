package org.qbanodes.analysis.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.result.Progress;

/**
 * A plan with a seed keeps its numbers. These are release 1.0's, for random plans that between them
 * have every design, distribution, pooling and method, and the parameters of every bias.
 */
class SeededResultsTest {
  static List<Section> cases() throws IOException {
    try (InputStream in = SeededResultsTest.class.getResourceAsStream("format-1/seeded.json")) {
      return Documents.parse(new String(in.readAllBytes(), UTF_8)).get("cases").items();
    }
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("cases")
  void theSimulationRepeats(Section saved) {
    PlanResult result =
        PlanResult.run(PlanReader.read(saved.get("plan"), PlanSources.NONE), 0, Progress.NONE);
    double[] simulated =
        result.simulation().scenarios().get(0).summaries().stream()
            .filter(summary -> List.of("systematic", "total").contains(summary.stage().key()))
            .flatMapToDouble(summary -> Arrays.stream(Plans.limits(summary.estimate())))
            .toArray();
    assertThat(simulated)
        .containsExactly(
            saved.get("simulated").items().stream().mapToDouble(Section::number).toArray(),
            within(1e-11));
  }
}
