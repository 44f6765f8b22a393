package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Compares what the driver saw of a workflow's nodes with what its definition expects. */
record Expectations(Definition definition, JsonNode loaded, JsonNode executed) {
  private static final double TOLERANCE = 1e-6;
  private static final Set<String> KEYS =
      Set.of(
          "node",
          "factory",
          "label",
          "at",
          "in",
          "table",
          "file",
          "settings",
          "controlled",
          "refused",
          "fails",
          "warning",
          "outputs",
          "variables",
          "view",
          "studyView",
          "sameAs",
          "qba",
          "shows",
          "hides",
          "choices");

  private interface NodeCheck {
    void on(String name, JsonNode wanted, JsonNode seen) throws IOException;
  }

  /** The results, the messages and the views. */
  void check() throws IOException {
    checkResults();
    eachNode(this::checkWords);
  }

  /** Which nodes execute, and their tables and variables. Unlike wording, these never change. */
  void checkResults() throws IOException {
    eachNode(this::checkResults);
  }

  private void eachNode(NodeCheck check) throws IOException {
    for (String name : definition.nodeNames()) {
      try {
        check.on(name, definition.node(name), seen(executed, name));
      } catch (AssertionError e) {
        throw new AssertionError(definition.name() + ", node '" + name + "': " + e.getMessage(), e);
      }
    }
  }

  /** The warnings of the nodes through which a Study has come to this one. */
  List<String> warningsBefore(String name) {
    List<String> warnings = new ArrayList<>();
    for (JsonNode input : definition.node(name).path("in")) {
      String[] source = (input.asText() + ":1").split(":");
      if (!input.isNull() && source[1].equals("1") && seen(executed, source[0]).has("studyView")) {
        warnings.addAll(warningsBefore(source[0]));
        warnings.addAll(seen(executed, source[0]).get("message").asText().lines().toList());
      }
    }
    return warnings;
  }

  private JsonNode seen(JsonNode stage, String name) {
    return stage.get(definition.nodeNames().indexOf(name));
  }

  private void checkResults(String name, JsonNode wanted, JsonNode seen) {
    if (wanted.has("refused") || wanted.has("fails")) {
      assertThat(seen.get("state").asText()).isNotEqualTo("EXECUTED");
      return;
    }
    assertThat(seen.get("state").asText()).as(seen.get("message").asText()).isEqualTo("EXECUTED");
    for (JsonNode output : wanted.path("outputs")) {
      checkTable(output, seen.get("tables").get(output.get("port").asText()));
    }
    checkCells(wanted.path("variables"), seen.get("variables"), wanted.at("/outputs/0"));
    if (wanted.has("sameAs")) {
      assertThat(seen.get("tables"))
          .isEqualTo(seen(executed, wanted.get("sameAs").asText()).get("tables"));
    }
  }

  private void checkWords(String name, JsonNode wanted, JsonNode seen) throws IOException {
    assertThat(wanted.fieldNames()).toIterable().isSubsetOf(KEYS);
    JsonNode configured = seen(loaded, name);
    String message = seen.get("message").asText();
    if (wanted.has("refused")) {
      assertThat(configured.get("state").asText()).isEqualTo("IDLE");
      assertThat(configured.get("message").asText()).contains(texts(wanted.get("refused")));
      return;
    }
    if (wanted.has("fails")) {
      assertThat(message).contains(texts(wanted.get("fails")));
      return;
    }
    List<String> earlier = warningsBefore(name);
    if (wanted.has("warning")) {
      assertThat(message + "\n" + String.join("\n", earlier))
          .contains(texts(wanted.get("warning")));
    } else {
      assertThat(message).isEmpty();
    }
    assertThat(message.lines()).as("warnings that it repeats").noneMatch(earlier::contains);
    for (var announced : configured.get("columns").properties()) {
      assertThat(seen.get("columns").get(announced.getKey()))
          .hasToString(announced.getValue().toString());
    }
    if (seen.has("view")) {
      assertThat(seen.get("canBeUsedInReport").asBoolean()).as("fit for reports").isTrue();
    }
    for (String page : List.of("view", "studyView")) {
      if (wanted.has(page) || seen.has(page)) {
        String html = Files.readString(Path.of(seen.get(page).asText()));
        for (String text : wanted.has(page) ? texts(wanted.get(page)) : new String[] {"<table"}) {
          assertThat(html.contains(text)).as("%s holds '%s'", seen.get(page), text).isTrue();
        }
      }
    }
  }

  /** The rows that {@code where} picks are the listed {@code rows}, in their order. */
  private static void checkTable(JsonNode wanted, JsonNode table) {
    assertThat(wanted.fieldNames())
        .toIterable()
        .isSubsetOf("port", "size", "noDomain", "where", "count", "rows", "tolerance");
    if (wanted.has("size")) {
      assertThat(table.get("size").asLong()).isEqualTo(wanted.get("size").asLong());
    }
    if (wanted.has("noDomain")) {
      assertThat(texts(table.get("withDomain"))).doesNotContain(wanted.get("noDomain").asText());
    }
    List<JsonNode> picked = new ArrayList<>();
    for (JsonNode row : table.get("rows")) {
      if (wanted.path("where").properties().stream()
          .allMatch(cell -> matches(cell.getValue(), row.path(cell.getKey()), 0))) {
        picked.add(row);
      }
    }
    if (wanted.has("count")) {
      assertThat(picked).hasSize(wanted.get("count").asInt());
    }
    if (wanted.has("rows")) {
      assertThat(picked)
          .as("rows where %s", wanted.get("where"))
          .hasSize(wanted.get("rows").size());
      for (int i = 0; i < picked.size(); i++) {
        checkCells(wanted.get("rows").get(i), picked.get(i), wanted);
      }
    }
  }

  private static void checkCells(JsonNode wanted, JsonNode seen, JsonNode options) {
    double tolerance = options.path("tolerance").asDouble(TOLERANCE);
    for (var cell : wanted.properties()) {
      assertThat(matches(cell.getValue(), seen.path(cell.getKey()), tolerance))
          .withFailMessage("%s should be %s in %s", cell.getKey(), cell.getValue(), seen)
          .isTrue();
    }
  }

  /** Numbers agree to a relative tolerance. Text is compared whole. */
  private static boolean matches(JsonNode wanted, JsonNode seen, double tolerance) {
    if (!wanted.isNumber() || seen.isNull() || seen.isMissingNode()) {
      return wanted.equals(seen);
    }
    return Math.abs(seen.asDouble() - wanted.asDouble()) <= tolerance * Math.abs(wanted.asDouble());
  }

  /** One text, or a list of them. */
  static String[] texts(JsonNode value) {
    return value.isArray()
        ? Knime.JSON.convertValue(value, String[].class)
        : new String[] {value.asText()};
  }

  /** What a reader sees of a page: no markup, and characters in place of their entities. */
  static String textOf(Path page) throws IOException {
    return Files.readString(page)
        .replaceAll("<[^<>]*>", " ")
        .replaceAll("[ \n]+", " ")
        .replace("&#39;", "'")
        .replace("&quot;", "\"")
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
