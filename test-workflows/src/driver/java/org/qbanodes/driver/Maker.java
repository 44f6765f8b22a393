package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.AnnotationData;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.NodeUIInformation;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.shared.workflow.def.AnnotationDataDef.ContentTypeEnum;

/** Builds a workflow from its definition. */
final class Maker {
  private static final int COLUMN = 190;
  private static final int ROW = 150;
  private static final int TOP = 230;

  private Maker() {}

  static void makeAndSave(JsonNode job, Path folder) throws Exception {
    try (Project project = make(job.get("definition"), folder)) {
      if (job.path("executed").asBoolean()) {
        project.manager().executeAllAndWaitUntilDone();
      }
      project.save();
    }
  }

  static Project make(JsonNode definition, Path folder) throws Exception {
    Project project = Project.create(folder.getFileName().toString(), folder);
    WorkflowManager manager = project.manager();
    for (var variable : definition.path("variables").properties()) {
      manager.addWorkflowVariables(true, variable(variable.getKey(), variable.getValue()));
    }
    Map<String, NodeID> ids = new HashMap<>();
    Map<String, int[]> places = new HashMap<>();
    int rows = 0;
    for (var entry : definition.get("nodes").properties()) {
      JsonNode wanted = entry.getValue();
      NativeNodeContainer node = project.add(wanted.get("factory").asText());
      ids.put(entry.getKey(), node.getID());
      int[] place = {0, -1};
      int port = 1;
      for (JsonNode input : wanted.path("in")) {
        String[] source = (input.asText() + ":1").split(":");
        int from = Integer.parseInt(source[1]);
        if (!input.isNull()) {
          manager.addConnection(ids.get(source[0]), from, node.getID(), from == 0 ? 0 : port);
          int[] before = places.get(source[0]);
          place = before[0] < place[0] ? place : new int[] {before[0] + 1, before[1]};
        }
        port += from == 0 ? 0 : 1;
      }
      for (int[] other : places.values()) {
        place[1] = Arrays.equals(other, place) ? -1 : place[1];
      }
      place[1] = place[1] < 0 ? rows++ : place[1];
      places.put(entry.getKey(), place);
      node.setUIInformation(
          NodeUIInformation.builder()
              .setNodeLocation(60 + COLUMN * place[0], TOP + ROW * place[1], -1, -1)
              .build());
      AnnotationData label = node.getNodeAnnotation().getData().clone();
      label.setText(wanted.path("label").asText(entry.getKey()));
      node.getNodeAnnotation().copyFrom(label, false);
      try {
        configure(node, wanted);
      } catch (InvalidSettingsException e) {
        throw new InvalidSettingsException("Node " + entry.getKey(), e);
      }
    }
    manager.addWorkflowAnnotation(annotation(definition), -1);
    return project;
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

  private static AnnotationData annotation(JsonNode definition) {
    AnnotationData annotation = new AnnotationData();
    annotation.setContentType(ContentTypeEnum.HTML);
    annotation.setText(
        "<h4>%s</h4><p>%s</p>"
            .formatted(
                definition.get("title").asText(),
                definition.get("about").asText().strip().replace("\n", "</p><p>")));
    annotation.setDimension(20, 0, 6 * COLUMN, TOP - 50);
    annotation.setBgColor(0xFFFFFF);
    annotation.setBorderSize(2);
    annotation.setBorderColor(0x0072B2);
    return annotation;
  }
}
