package org.qbanodes.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The checks on what KNIME lists for its editor: the port types, and the nodes to search. */
record Repository(JsonNode catalogue) {
  private static final String STUDY = "org.qbanodes.knime.port.StudyPortObject";

  void checkPortView() {
    assertThat(Expectations.texts(catalogue.get("portTypes").get(STUDY).get("views")))
        .containsExactly("Study");
  }

  /** By the distance in red, green and blue, each from 0 to 255. */
  void checkPortColour() {
    JsonNode types = catalogue.get("portTypes");
    int ours = types.get(STUDY).get("color").asInt();
    assertThat(types.properties().stream().filter(type -> !type.getKey().equals(STUDY)))
        .anyMatch(type -> type.getKey().endsWith(".PMMLPortObject"))
        .allSatisfy(
            type ->
                assertThat(distance(ours, type.getValue().get("color").asInt()))
                    .as(type.getKey())
                    .isGreaterThan(100));
  }

  private static double distance(int one, int other) {
    return Math.sqrt(
        IntStream.of(0, 8, 16)
            .mapToDouble(shift -> Math.pow((one >> shift & 255) - (other >> shift & 255), 2))
            .sum());
  }

  void checkSearches() {
    assertThat(find("qba")).hasSize(catalogue.get("nodes").size());
    for (String table : List.of("2×2", "2 x 2", "2x2", "2 × 2")) {
      assertThat(find(table))
          .as(table)
          .containsExactlyInAnyOrder("Contingency Table", "Mantel–Haenszel");
    }
    assertThat(find("CMH")).containsExactly("Mantel–Haenszel");
    assertThat(find("odds ratio"))
        .contains(
            "Contingency Table",
            "Mantel–Haenszel",
            "Matched Pairs",
            "Conditional Logistic Regression");
  }

  /** The nodes whose name or keywords hold the text. KNIME's search also finds near misses. */
  private List<String> find(String text) {
    return catalogue.get("nodes").properties().stream()
        .map(node -> node.getValue())
        .filter(
            node ->
                Stream.concat(
                        Stream.of(node.get("name").asText()),
                        Stream.of(Expectations.texts(node.get("keywords"))))
                    .anyMatch(
                        word ->
                            word.toLowerCase(Locale.ROOT).contains(text.toLowerCase(Locale.ROOT))))
        .map(node -> node.get("name").asText())
        .toList();
  }

  /** Workflows save an added output by its name, and connections by its place among the others. */
  void checkOutputNames() throws IOException {
    List<String> lines = new ArrayList<>();
    for (JsonNode node : catalogue.get("nodes")) {
      List<String> fixed = List.of(Expectations.texts(node.get("outputsWhenNew")));
      for (String name : Expectations.texts(node.get("outputs"))) {
        lines.add(
            node.get("name").asText() + ": " + name + (fixed.contains(name) ? "" : " (optional)"));
      }
    }
    Path now = Path.of("target/outputs.txt");
    assertThat(Path.of("outputs.txt"))
        .as("If optional outputs were only added, each after its node's others, copy %s", now)
        .hasSameTextualContentAs(Files.write(now, lines), UTF_8);
  }
}
