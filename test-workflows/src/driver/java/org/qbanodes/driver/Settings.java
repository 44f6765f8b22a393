package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knime.core.data.DataType;
import org.knime.core.data.DataTypeRegistry;
import org.knime.core.data.def.BooleanCell;
import org.knime.core.data.def.DoubleCell;
import org.knime.core.data.def.IntCell;
import org.knime.core.data.def.LongCell;
import org.knime.core.data.def.StringCell;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.Node;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.config.base.ConfigBase;
import org.knime.core.node.config.base.ConfigEntries;
import org.knime.core.node.workflow.NativeNodeContainer;

/** Between KNIME's settings trees and JSON. */
final class Settings {
  private Settings() {}

  /** A value keeps the type of the entry that it replaces. An unknown key is a mistake. */
  static void override(NodeSettings settings, JsonNode values) throws InvalidSettingsException {
    boolean fresh = settings.keySet().isEmpty() || settings.containsKey("array-size");
    for (var entry : values.properties()) {
      String key = entry.getKey();
      JsonNode value = entry.getValue();
      if (!fresh && !settings.containsKey(key)) {
        throw new InvalidSettingsException("No " + key + " among " + settings.keySet());
      }
      if (value.isObject()) {
        override(child(settings, key), value);
      } else if (value.isArray() && value.path(0).isObject()) {
        for (int i = 0; i < value.size(); i++) {
          override(child(child(settings, key), "" + i), value.get(i));
        }
      } else if (value.isArray()) {
        settings.addStringArray(key, Driver.JSON.convertValue(value, String[].class));
      } else {
        put(settings, key, value, fresh ? typeOf(value) : settings.getEntry(key).getType());
      }
    }
  }

  /** In a new list element there is no entry to take the type from. A long is written as 30L. */
  private static ConfigEntries typeOf(JsonNode value) {
    if (value.asText().matches("\\d+L")) {
      return ConfigEntries.xlong;
    }
    if (value.isNumber()) {
      return value.isInt() ? ConfigEntries.xint : ConfigEntries.xdouble;
    }
    return value.isBoolean() ? ConfigEntries.xboolean : ConfigEntries.xstring;
  }

  private static void put(NodeSettings settings, String key, JsonNode value, ConfigEntries type) {
    switch (type) {
      case xdouble -> settings.addDouble(key, value.asDouble());
      case xint -> settings.addInt(key, value.asInt());
      case xlong -> settings.addLong(key, Long.parseLong(value.asText().replace("L", "")));
      case xboolean -> settings.addBoolean(key, value.asBoolean());
      default -> settings.addString(key, value.isNull() ? null : value.asText());
    }
  }

  private static NodeSettings child(NodeSettings parent, String key)
      throws InvalidSettingsException {
    return parent.containsKey(key)
        ? parent.getNodeSettings(key)
        : (NodeSettings) parent.addNodeSettings(key);
  }

  /** Puts each setting, given by its path, under the control of a flow variable. */
  static void control(NodeSettingsWO variables, JsonNode variableByPath)
      throws InvalidSettingsException {
    variables.addString("version", "V_2019_09_13");
    for (var entry : variableByPath.properties()) {
      NodeSettings at = child((NodeSettings) variables, "tree");
      for (String key : entry.getKey().split("/")) {
        at = child(at, key);
      }
      at.addString("used_variable", entry.getValue().asText());
      at.addBoolean("used_variable_flawed", false);
      at.addString("exposed_variable", null);
    }
  }

  /** Points a reader or a writer at a file in the workflow's data folder, or at a full path. */
  static void chooseFile(NodeSettings settings, String name) throws InvalidSettingsException {
    if (settings.containsKey("location_present")) {
      boolean local = Path.of(name).isAbsolute();
      settings.addString("file_system_type", local ? "LOCAL" : "RELATIVE");
      settings.addString("file_system_specifier", local ? null : "knime.workflow.data");
      settings.addString("path", name);
    }
    for (String key : settings.keySet()) {
      if (settings.getEntry(key) instanceof NodeSettings child) {
        chooseFile(child, name);
      }
    }
  }

  /** Lines of cells between commas, under a header of name:type. An empty cell is missing. */
  static void fillTableCreator(NodeSettings model, String text) {
    List<String[]> lines = text.lines().map(line -> line.split(", ?", -1)).toList();
    int width = lines.get(0).length;
    NodeSettingsWO columns = model.addNodeSettings("columnProperties");
    for (int i = 0; i < width; i++) {
      String[] header = (lines.get(0)[i] + ":text").split(":");
      NodeSettingsWO column = columns.addNodeSettings("" + i);
      column.addBoolean("UserSetValues", true);
      column.addBoolean("ReadPossValsFromFile", false);
      column.addString("MissValuePattern", "");
      column.addString("ColumnName", header[0]);
      column.addDataType("ColumnClass", type(header[1]));
    }
    int cells = width * (lines.size() - 1);
    model.addIntArray("rowIndices", IntStream.range(0, cells).map(i -> i / width).toArray());
    model.addIntArray("columnIndices", IntStream.range(0, cells).map(i -> i % width).toArray());
    model.addStringArray(
        "values", lines.stream().skip(1).flatMap(Arrays::stream).toArray(String[]::new));
  }

  private static DataType type(String name) {
    return switch (name) {
      case "int" -> IntCell.TYPE;
      case "long" -> LongCell.TYPE;
      case "double" -> DoubleCell.TYPE;
      case "date" ->
          DataType.getType(
              DataTypeRegistry.getInstance()
                  .getCellClass("org.knime.core.data.time.localdate.LocalDateCell")
                  .orElseThrow());
      case "boolean" -> BooleanCell.TYPE;
      default -> StringCell.TYPE;
    };
  }

  /** The settings that a new node of the same kind has. */
  static NodeSettings defaults(NativeNodeContainer node) {
    NodeSettings defaults = new NodeSettings("model");
    new Node(node.getNode().getFactory()).saveModelSettingsTo(defaults);
    return defaults;
  }

  /** Each entry as its type and value. */
  static ObjectNode toJson(ConfigBase settings) {
    ObjectNode json = Driver.JSON.createObjectNode();
    for (String key : settings.keySet()) {
      AbstractConfigEntry entry = settings.getEntry(key);
      if (entry instanceof ConfigBase child) {
        json.set(key, toJson(child));
      } else {
        json.put(key, entry.getType().name().substring(1) + " " + entry.toStringValue());
      }
    }
    return json;
  }
}
