package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/**
 * Not a test: times the Contingency Table node in KNIME beside a loop that merely reads the same
 * columns of the same table, and prints the medians. The property {@code rows} sets the size.
 */
class ContingencyTableBenchmark {
  private static final int WARM_UP = 2;
  private static final int ROUNDS = 5;

  @Test
  void compareWithReading() throws Exception {
    Knime knime = Knime.require();
    int rows = Integer.getInteger("rows", 10_000_000);
    ObjectNode job =
        knime.job("benchmark", "benchmark", "workflow").put("rounds", WARM_UP + ROUNDS);
    job.set("definition", Definition.read(Path.of("data/benchmark.yaml")).content());
    job.putArray("columns").add("drug").add("event").add("sex").add("ageGroup");
    writeCohort(
        Files.createDirectories(Path.of(job.get("folder").asText(), "data")).resolve("cohort.csv"),
        rows);
    knime.doJobs("benchmark");

    JsonNode answer = knime.answer("benchmark");
    assertThat(answer.findValuesAsText("executed")).containsOnly("true");
    assertThat(answer.findValuesAsText("cells")).containsOnly(Long.toString(4L * rows));
    double reading = median(answer, "reading");
    double node = median(answer, "node");
    System.out.printf(
        Locale.ROOT,
        "%n| KNIME | Rows | Reading 4 columns | Contingency Table | Ratio (at most 1.5) |%n"
            + "|---|---:|---:|---:|---:|%n| %s | %,d | %.2f s | %.2f s | %.2f |%n%n",
        answer.get("knime").asText(),
        rows,
        reading,
        node,
        node / reading);
  }

  private static void writeCohort(Path file, int rows) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("drug,event,sex,ageGroup\n");
      for (int i = 0; i < rows; i++) {
        out.write(
            (random.nextInt(3) == 0 ? "yes," : "no,")
                + (random.nextInt(20) == 0 ? "1," : "0,")
                + (random.nextBoolean() ? "F," : "M,")
                + random.nextInt(10)
                + "\n");
      }
    }
  }

  private static double median(JsonNode answer, String field) {
    return answer.findValues(field).stream()
        .skip(WARM_UP)
        .mapToDouble(JsonNode::asDouble)
        .sorted()
        .toArray()[ROUNDS / 2];
  }
}
