package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;

/** Builds a workflow from its definition. */
final class Maker {
  private static final int LEFT = 60;
  private static final int COLUMN = 150;
  private static final int ROW = 150;

  /** Room under the annotation for the nodes' names. */
  private static final int GAP = 80;

  private final Project project;
  private final JsonNode definition;
  private final int top;
  private final Map<String, NodeID> ids = new HashMap<>();
  private final Map<String, int[]> places = new HashMap<>();
  private int rows;

  /** Begins with the definition's variables and words, and no node. */
  Maker(JsonNode definition, Path folder) {
    this.definition = definition;
    project = Project.create(folder.getFileName().toString(), folder);
    for (var variable : definition.path("variables").properties()) {
      project
          .manager()
          .addWorkflowVariables(true, variable(variable.getKey(), variable.getValue()));
    }
    top = Explanation.of(definition).addTo(project.manager()) + GAP;
  }

  static void makeAndSave(JsonNode job, Path folder) throws Exception {
    try (Project project = make(job.get("definition"), folder)) {
      if (job.path("executed").asBoolean()) {
        project.manager().executeAllAndWaitUntilDone();
      }
      project.save();
    }
  }

  static Project make(JsonNode definition, Path folder) throws Exception {
    Maker maker = new Maker(definition, folder);
    for (var entry : definition.get("nodes").properties()) {
      NativeNodeContainer node = maker.add(entry.getKey(), entry.getValue());
      if (definition.path("template").asBoolean() && ReaderSpec.appliesTo(node)) {
        ReaderSpec.store(node);
      }
    }
    return maker.project;
  }

  Project project() {
    return project;
  }

  /** Adds a node and connects it. One that is given no settings stays as KNIME creates it. */
  NativeNodeContainer add(String name, JsonNode wanted) throws Exception {
    WorkflowManager manager = project.manager();
    NativeNodeContainer node =
        OutputPorts.add(
            project.add(wanted.get("factory").asText()), OutputPorts.wanted(definition, name));
    ids.put(name, node.getID());
    int[] place = {0, -1};
    int port = 1;
    for (JsonNode input : wanted.path("in")) {
      String[] source = (input.asText() + ":1").split(":");
      int from = Integer.parseInt(source[1]);
      if (!input.isNull()) {
        var earlier = (NativeNodeContainer) manager.getNodeContainer(ids.get(source[0]));
        int output = from == 0 ? 0 : OutputPorts.byNumber(earlier).get(from);
        manager.addConnection(earlier.getID(), output, node.getID(), from == 0 ? 0 : port);
        int[] before = places.get(source[0]);
        place = before[0] < place[0] ? place : new int[] {before[0] + 1, before[1]};
      }
      port += from == 0 ? 0 : 1;
    }
    JsonNode at = wanted.path("at");
    put(node, name, at.isArray() ? new int[] {at.get(0).asInt(), at.get(1).asInt()} : place);
    AnnotationData label = node.getNodeAnnotation().getData().clone();
    label.setText(wanted.path("label").asText(name));
    node.getNodeAnnotation().copyFrom(label, false);
    if (Stream.of("table", "file", "settings", "controlled").anyMatch(wanted::has)) {
      try {
        configure(node, wanted);
      } catch (InvalidSettingsException e) {
        throw new InvalidSettingsException("Node " + name, e);
      }
    }
    return node;
  }

  /** In a new row if the place has no row, and further down if it is taken. */
  private void put(NativeNodeContainer node, String name, int[] place) {
    place[1] = place[1] < 0 ? rows : place[1];
    while (places.values().stream().anyMatch(other -> Arrays.equals(other, place))) {
      place[1]++;
    }
    rows = Math.max(rows, place[1] + 1);
    places.put(name, place);
    node.setUIInformation(
        NodeUIInformation.builder()
            .setNodeLocation(LEFT + COLUMN * place[0], top + ROW * place[1], -1, -1)
            .build());
  }

  private static FlowVariable variable(String name, JsonNode value) {
    if (value.isInt()) {
      return new FlowVariable(name, value.asInt());
    }
    return value.isNumber()
        ? new FlowVariable(name, value.asDouble())
        : new FlowVariable(name, value.asText());
  }

  private static void configure(NativeNodeContainer node, JsonNode wanted)
      throws InvalidSettingsException {
    NodeSettings all = node.getNodeSettings();
    NodeSettings model = all.getNodeSettings("model");
    if (wanted.has("table")) {
      Settings.fillTableCreator(model, wanted.get("table").asText());
    }
    if (wanted.has("file")) {
      Settings.chooseFile(model, wanted.get("file").asText());
    }
    Settings.override(model, wanted.path("settings"));
    node.getParent().loadNodeSettings(node.getID(), all);
    // Saved by the node itself, the settings also hold the defaults of new list elements.
    node.getNode().saveModelSettingsTo(all.addNodeSettings("model"));
    if (wanted.has("controlled")) {
      Settings.control(all.addNodeSettings("variables"), wanted.get("controlled"));
    }
    node.getParent().loadNodeSettings(node.getID(), all);
  }
}
