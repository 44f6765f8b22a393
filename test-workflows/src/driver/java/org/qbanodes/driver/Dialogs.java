package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.dialog.NodeDialogManager;

/** Talks to a node's dialog as its web page does. */
final class Dialogs {
  private Dialogs() {}

  /** The schema, layout, values and choices that the page gets when it opens. */
  static JsonNode open(NativeNodeContainer node) throws IOException {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    return Driver.JSON.readTree(services.callInitialDataService(NodeWrapper.of(node)));
  }

  /** Asks what the page asks when each field that others depend on is edited. Gives the replies. */
  static ArrayNode touchFields(NativeNodeContainer node, JsonNode opened) throws IOException {
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    ArrayNode replies = Driver.JSON.createArrayNode();
    for (JsonNode update : opened.at("/result/globalUpdates")) {
      ObjectNode request = Driver.JSON.createObjectNode().put("jsonrpc", "2.0").put("id", 1);
      ObjectNode values =
          request
              .put("method", "settings.update2")
              .putArray("params")
              .addNull()
              .add(update.get("trigger"))
              .addObject();
      for (JsonNode scope : update.get("dependencies")) {
        String pointer = scope.asText().substring(1).replace("/properties", "");
        addValues(
            opened.at("/result/data"),
            pointer,
            Driver.JSON.createArrayNode(),
            values.putArray(scope.asText()));
      }
      // An empty list has no field to edit.
      if (values.properties().stream().anyMatch(field -> field.getValue().isEmpty())) {
        continue;
      }
      replies.add(
          Driver.JSON.readTree(
              services.callRpcDataService(NodeWrapper.of(node), request.toString())));
    }
    return replies;
  }

  /** A field inside a list has a value for each element, named by its indices. */
  private static void addValues(
      JsonNode data, String pointer, ArrayNode indices, ArrayNode values) {
    String[] parts = pointer.split("/items(?=/)", 2);
    JsonNode found = data.at(parts[0]);
    if (parts.length == 1) {
      values.addObject().<ObjectNode>set("indices", indices).set("value", found);
      return;
    }
    for (int i = 0; i < found.size(); i++) {
      addValues(found.get(i), parts[1], indices.deepCopy().add("element" + i), values);
    }
  }

  /** Presses OK with nothing changed, and gives KNIME's reply. */
  static String apply(NativeNodeContainer node, JsonNode opened) {
    ObjectNode request = Driver.JSON.createObjectNode();
    request.set("data", opened.at("/result/data"));
    request.set("flowVariableSettings", opened.at("/result/flowVariableSettings"));
    var services = NodeDialogManager.getInstance().getDataServiceManager();
    return services.callApplyDataService(NodeWrapper.of(node), request.toString());
  }
}
