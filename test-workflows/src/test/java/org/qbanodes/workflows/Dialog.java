package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;

/** What KNIME sends to a dialog's page, read as the page reads it (JSON Forms). */
record Dialog(JsonNode sent) {
  Dialog {
    assertThat(sent.has("result")).withFailMessage("The dialog does not open: %s", sent).isTrue();
  }

  /**
   * The titles of the sections and fields that are shown; those in a section as "section/field".
   */
  List<String> shown() {
    List<String> titles = new ArrayList<>();
    JsonNode result = sent.get("result");
    collect(result.get("ui_schema"), result.get("schema"), result.get("data"), "", titles);
    return titles;
  }

  /** The ids that the drop-down list of this setting offers when the dialog opens. */
  List<String> choices(String setting) {
    for (JsonNode update : sent.at("/result/initialUpdates")) {
      if (update.path("scope").asText().endsWith("/" + setting)) {
        return update.at("/values/0/value").findValuesAsText("id");
      }
    }
    throw new AssertionError("Nothing is offered for " + setting);
  }

  private static void collect(
      JsonNode element, JsonNode schema, JsonNode data, String section, List<String> titles) {
    JsonNode rule = element.path("rule");
    if (rule.isObject()
        && holds(rule.get("condition"), data) != rule.get("effect").asText().equals("SHOW")) {
      return;
    }
    String inner = section;
    if (element.has("label") && element.has("elements")) {
      titles.add(element.get("label").asText());
      inner = element.get("label").asText() + "/";
    }
    for (JsonNode child : element.path("elements")) {
      collect(child, schema, data, inner, titles);
    }
    if (element.has("scope")) {
      JsonNode field = schema.at(element.get("scope").asText().substring(1));
      titles.add(section + field.path("title").asText());
      for (JsonNode item : value(element, data)) {
        for (JsonNode child : element.at("/options/detail")) {
          collect(child, field.get("items"), item, section, titles);
        }
      }
    }
  }

  private static JsonNode value(JsonNode scoped, JsonNode data) {
    return data.at(scoped.path("scope").asText("#").substring(1).replace("/properties", ""));
  }

  private static boolean holds(JsonNode condition, JsonNode data) {
    List<Boolean> parts = new ArrayList<>();
    condition.path("conditions").forEach(part -> parts.add(holds(part, data)));
    return switch (condition.path("type").asText()) {
      case "AND" -> !parts.contains(false);
      case "OR" -> parts.contains(true);
      default -> fits(condition.get("schema"), value(condition, data));
    };
  }

  private static boolean fits(JsonNode schema, JsonNode value) {
    assertThat(schema.fieldNames()).toIterable().isSubsetOf("not", "const", "oneOf");
    if (schema.has("not")) {
      return !fits(schema.get("not"), value);
    }
    return schema.isEmpty() || schema.findValues("const").contains(value);
  }
}
