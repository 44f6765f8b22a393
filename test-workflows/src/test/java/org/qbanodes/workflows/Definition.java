package org.qbanodes.workflows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * A file of the folder definitions: the nodes of a workflow, and what they must put out.
 * docs/testing.md gives the format.
 */
record Definition(String name, ObjectNode content) {
  private static final Map<String, String> KNIME_NODES =
      Map.of(
          "Table Creator",
          "io.tablecreator.TableCreator2NodeFactory",
          "CSV Reader",
          "io.filehandling.csv.reader.CSVTableReaderNodeFactory",
          "CSV Writer",
          "io.filehandling.csv.writer.CSVWriter2NodeFactory",
          "GroupBy",
          "preproc.groupby.GroupByNodeFactory",
          "Pivot",
          "preproc.pivot.Pivot2NodeFactory",
          "Variable to Table Column",
          "flowvariable.appendvariabletotable4.AppendVariableToTable4NodeFactory",
          "Reference Row Splitter",
          "preproc.filter.rowref.RowSplitRefNodeFactory",
          "Group Loop Start",
          "meta.looper.group.GroupLoopStartNodeFactory",
          "Linear Regression Learner",
          "mine.regression.linear2.learner.LinReg2LearnerNodeFactory2",
          "Loop End",
          "meta.looper.LoopEndDynamicNodeFactory");

  static List<Definition> all() throws IOException {
    List<Definition> definitions = new ArrayList<>();
    for (Path file : FileTrees.files(Path.of("definitions"))) {
      definitions.add(read(file));
    }
    return definitions;
  }

  static List<Definition> selected() throws IOException {
    return all().stream().filter(definition -> selects(definition.name)).toList();
  }

  /**
   * Whether the name matches the property {@code workflows}. Every name does if that is not set.
   */
  static boolean selects(String name) {
    return name.matches(System.getProperty("workflows", ".*"));
  }

  static Definition read(Path file) throws IOException {
    ObjectNode content = (ObjectNode) Knime.YAML.readTree(file.toFile());
    for (JsonNode node : content.get("nodes")) {
      ((ObjectNode) node).put("factory", factory(node.get("node").asText()));
    }
    return new Definition(file.getFileName().toString().replace(".yaml", ""), content);
  }

  /** Ours are named "package.Node", without the common prefix and suffix. */
  private static String factory(String node) {
    return KNIME_NODES.containsKey(node)
        ? "org.knime.base.node." + KNIME_NODES.get(node)
        : "org.qbanodes.knime." + node + "NodeFactory";
  }

  boolean isTemplate() {
    return content.path("template").asBoolean();
  }

  /** The saved workflow. */
  Path archive() {
    return Path.of(isTemplate() ? "templates" : "workflows", name + ".knwf");
  }

  List<String> factories() {
    return content.findValuesAsText("factory");
  }

  List<String> nodeNames() {
    return content.get("nodes").properties().stream().map(Map.Entry::getKey).toList();
  }

  JsonNode node(String nodeName) {
    return content.get("nodes").get(nodeName);
  }
}
