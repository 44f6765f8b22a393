package org.qbanodes.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;

/** Compares whole plans with the values that the scripts in src/test/R worked out. */
class ExpectedValuesTest {
  @TestFactory
  Stream<DynamicTest> agreesWithR() throws IOException {
    return Stream.concat(cases("stratified-cases.json"), cases("score-cases.json"));
  }

  private Stream<DynamicTest> cases(String file) throws IOException {
    try (InputStream in = getClass().getResourceAsStream(file)) {
      return Documents.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)).items().stream()
          .map(item -> DynamicTest.dynamicTest(item.get("name").text(), () -> check(item)));
    }
  }

  private static void check(Section item) {
    PlanResult result =
        PlanResult.run(PlanReader.read(item.get("plan"), PlanSources.NONE), 1, Progress.NONE);
    for (Section expected : item.get("expect").items()) {
      String name = expected.get("table").text();
      ResultTable table =
          result.tables().stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
      for (String key : expected.get("where").keys()) {
        table = table.where(key, expected.get("where").get(key).text());
      }
      assertThat(table.rows()).as(expected.path()).hasSize(1);
      for (String key : expected.get("values").keys()) {
        double value = expected.get("values").get(key).number();
        assertThat(table.number(0, key))
            .as("%s of %s", key, table.rows())
            .isCloseTo(value, within(Math.abs(value) * expected.get("tolerance").number()));
      }
    }
  }
}
