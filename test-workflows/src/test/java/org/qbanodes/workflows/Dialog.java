package org.qbanodes.workflows;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;

/** What KNIME sends to a dialog's page, read as the page reads it (JSON Forms). */
record Dialog(JsonNode sent) {
  Dialog {
    assertThat(sent.has("result")).withFailMessage("The dialog does not open: %s", sent).isTrue();
  }

  /**
   * The titles of the sections and fields that are shown; those in a section as "section/field". A
   * field is there a second time with its widget, as in "Covariates (twinList)".
   */
  List<String> shown() {
    List<String> titles = new ArrayList<>();
    JsonNode result = sent.get("result");
    collect(result.get("ui_schema"), result.get("schema"), dataOnOpening(), "", titles);
    return titles;
  }

  /** The values, with those that KNIME computes as the dialog opens. */
  private JsonNode dataOnOpening() {
    JsonNode data = sent.at("/result/data").deepCopy();
    for (JsonNode update : sent.at("/result/initialUpdates")) {
      if (update.has("scope") && !update.has("providedOptionName")) {
        for (JsonNode value : update.get("values")) {
          set(data, pointer(update), value.get("indices"), 0, value.get("value"));
        }
      }
    }
    return data;
  }

  /** A list whose index is not given gets the value in every element. */
  private static void set(
      JsonNode data, String pointer, JsonNode indices, int depth, JsonNode value) {
    String[] parts = pointer.split("/items(?=/)", 2);
    if (parts.length == 1) {
      JsonPointer field = JsonPointer.compile(pointer);
      ((ObjectNode) data.at(field.head())).set(field.last().getMatchingProperty(), value);
      return;
    }
    JsonNode list = data.at(parts[0]);
    for (int i = 0; i < list.size(); i++) {
      if (indices.path(depth).asInt(i) == i) {
        set(list.get(i), parts[1], indices, depth + 1, value);
      }
    }
  }

  private static String pointer(JsonNode scoped) {
    return scoped.path("scope").asText("#").substring(1).replace("/properties", "");
  }

  /** The ids that the drop-down list of this setting offers when the dialog opens. */
  List<String> choices(String setting) {
    for (JsonNode update : sent.at("/result/initialUpdates")) {
      if (pointer(update).endsWith("/" + setting)
          && update.path("providedOptionName").asText().equals("possibleValues")) {
        List<String> ids = new ArrayList<>();
        update.at("/values/0/value").forEach(choice -> ids.add(choice.get("id").asText()));
        return ids;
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
      String title = section + field.path("title").asText();
      titles.add(title);
      titles.add(title + " (" + element.at("/options/format").asText("text") + ")");
      // A bias parameter is a list of one element, whose drop-down list has its name.
      JsonNode parameter = field.at("/items/properties/kind/title");
      String prefix = parameter.isTextual() ? parameter.asText() + "/" : section;
      if (parameter.isTextual()) {
        titles.add(parameter.asText());
      }
      for (JsonNode item : value(element, data)) {
        for (JsonNode child : element.at("/options/detail")) {
          collect(child, field.get("items"), item, prefix, titles);
        }
      }
    }
  }

  private static JsonNode value(JsonNode scoped, JsonNode data) {
    return data.at(pointer(scoped));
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
