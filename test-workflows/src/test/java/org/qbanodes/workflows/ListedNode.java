package org.qbanodes.workflows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The checks that each node of the node repository must pass. */
record ListedNode(String factory, JsonNode seen) {
  private static final List<String> PARAMETER = List.of("kind", "value");

  void check() throws IOException {
    assertThat(seen.get("icon").asText()).as(factory).contains("qbanodes").endsWith(".png");
    for (JsonNode port : seen.get("ports")) {
      assertThat(port.get("description").asText())
          .as(factory)
          .hasSizeGreaterThan(10)
          .doesNotContain("No description");
    }
    Dialog dialog = new Dialog(seen.get("dialog"));
    assertThat(dialog.shown()).as(factory).isNotEmpty();
    assertThat(seen.at("/dialog/result/ui_schema").findValuesAsText("format"))
        .as("%s: a combo box offers nothing on KNIME 5.8", factory)
        .doesNotContain("comboBox");
    for (JsonNode field : seen.at("/dialog/result/schema").findParents("description")) {
      assertThat(seen.get("description").asText())
          .as(factory)
          .contains(field.path("title").asText());
    }
    assertThat(seen.get("reply").asText()).as(factory).contains("\"isApplied\":true");
    assertThat(seen.get("applied")).as("settings after OK").isEqualTo(seen.get("settings"));
    assertThat(Definition.all().stream().flatMap(one -> one.factories().stream()))
        .as("the nodes that have a test workflow")
        .contains(factory);
    assertThat(seen.get("withoutKey").properties())
        .as("%s loads settings that lack a key", factory)
        .isNotEmpty()
        .allSatisfy(
            key -> assertThat(key.getValue().asText()).as(key.getKey()).isEqualTo("loaded"));
    checkOutputs();
    checkManualPage();
    checkSnapshot();
  }

  private void checkOutputs() {
    assertThat(seen.get("outputsWhenNew")).as("outputs of a new %s", factory).hasSizeBetween(1, 3);
    assertThat(seen.get("outputs"))
        .doesNotHaveDuplicates()
        .containsSubsequence(seen.get("outputsWhenNew"));
    assertThat(seen.get("outputsWhenPasted")).isEqualTo(seen.get("outputsWhenNew"));
    assertThat(seen.get("allOutputsWhenPasted")).isEqualTo(seen.get("outputs"));
  }

  private void checkManualPage() {
    Matcher page = Pattern.compile("docs/[\\w-]+\\.md").matcher(seen.get("description").asText());
    assertThat(page.find()).as("%s points to the manual", factory).isTrue();
    assertThat(Path.of("..", page.group()))
        .content(UTF_8)
        .containsIgnoringWhitespaces(seen.get("name").asText());
  }

  /**
   * Ids, ports, settings keys and the names of choices are kept for good: lines may be added, and
   * none may go.
   */
  private void checkSnapshot() throws IOException {
    List<String> lines = new ArrayList<>(List.of(factory));
    seen.get("ports").forEach(port -> lines.add(port.get("port").asText()));
    flatten("", seen.get("settings"), new HashSet<>(), lines);
    seen.at("/dialog/result/schema").findValues("oneOf").stream()
        .map(choices -> "choices " + String.join(" ", choices.findValuesAsText("const")))
        .distinct()
        .forEach(lines::add);
    String name = factory.substring(factory.lastIndexOf('.') + 1) + ".txt";
    Path now =
        Files.write(Files.createDirectories(Path.of("target/settings")).resolve(name), lines);
    assertThat(Path.of("settings", name))
        .as("If lines were only added, copy %s", now)
        .hasSameTextualContentAs(now, UTF_8);
  }

  /**
   * A group with the keys of an earlier one is given by two entries: for a bias parameter, its kind
   * and value.
   */
  private static void flatten(
      String path, JsonNode group, Set<List<String>> listed, List<String> lines) {
    List<String> keys = group.properties().stream().map(Map.Entry::getKey).toList();
    List<String> two = keys.containsAll(PARAMETER) ? PARAMETER : keys.stream().limit(2).toList();
    for (String key : listed.add(keys) ? keys : two) {
      if (group.get(key).isObject()) {
        flatten(path + key + "/", group.get(key), listed, lines);
      } else {
        lines.add((path + key + " = " + group.get(key).asText()).strip());
      }
    }
  }
}
