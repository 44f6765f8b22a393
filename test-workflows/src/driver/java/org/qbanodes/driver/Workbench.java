package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** What KNIME's editor does around a dialog: it has one workflow open, and one node selected. */
final class Workbench implements AutoCloseable {
  private final NodeDialogManager dialogs = NodeDialogManager.getInstance();
  private Maker maker;
  private Project project;
  private NativeNodeContainer selected;

  ObjectNode act(String action, JsonNode request) throws Exception {
    ObjectNode answer = Driver.JSON.createObjectNode();
    switch (action) {
      case "create" -> {
        close();
        maker = new Maker(request.get("definition"), Files.createDirectories(folder(request)));
        project = maker.project();
      }
      case "load" -> {
        close();
        project = Project.load(folder(request), answer.putArray("problems"));
        answer.set("nodes", Snapshot.ofResults(project));
      }
      case "add" -> maker.add(request.get("name").asText(), request.get("node"));
      case "select" -> {
        deselect();
        selected = project.nodes().get(request.get("index").asInt());
        answer.put("module", dialogs.getPageResourceManager().getPagePath(node()));
      }
      case "inspect" -> {
        NodeSettings settings = new NodeSettings("model");
        selected.getNode().saveModelSettingsTo(settings);
        NodeSettings all = selected.getNodeSettings();
        if (all.containsKey("variables") && all.getNodeSettings("variables").getChildCount() > 0) {
          settings.addNodeSettings(all.getNodeSettings("variables"));
        }
        answer.set("settings", Settings.toJson(settings));
      }
      case "reset" -> project.manager().resetAndConfigureNode(selected.getID());
      case "execute" -> {
        answer.set("before", Snapshot.ofMessages(project));
        project.manager().executeAllAndWaitUntilDone();
      }
      case "save" -> {
        answer.set("nodes", Snapshot.ofResults(project));
        Snapshot.savePages(project, answer.get("nodes"));
        project.save();
      }
      default -> throw new IllegalArgumentException("No such action: " + action);
    }
    return answer;
  }

  /** Passes a call of the dialog's page on to KNIME. */
  String callService(String service, String request) {
    var services = dialogs.getDataServiceManager();
    return switch (service) {
      case "initial_data" -> services.callInitialDataService(node());
      case "data" -> services.callRpcDataService(node(), request);
      case "apply_data" -> services.callApplyDataService(node(), request);
      default -> throw new IllegalArgumentException("No such service: " + service);
    };
  }

  /** A file of the dialog's front end, as the installation serves it. */
  byte[] resource(String path) throws IOException {
    var found = dialogs.getPageResourceManager().getPageResource(path);
    try (InputStream in = found.orElseThrow(() -> new IOException("No " + path)).getInputStream()) {
      return in.readAllBytes();
    }
  }

  private static Path folder(JsonNode request) {
    return Path.of(request.get("folder").asText());
  }

  private NodeWrapper node() {
    return NodeWrapper.of(selected);
  }

  private void deselect() {
    if (selected != null) {
      dialogs.getDataServiceManager().deactivateDataServices(node());
      selected = null;
    }
  }

  @Override
  public void close() {
    deselect();
    if (project != null) {
      project.close();
      project = null;
    }
  }
}
