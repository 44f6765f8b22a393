package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.NodeFactory;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.extension.NodeSpecCollectionProvider;
import org.knime.core.node.port.PortType;
import org.knime.core.node.port.PortTypeRegistry;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.WorkflowCopyContent;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.shared.workflow.storage.util.PasswordRedactor;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Each of our nodes as KNIME's node repository lists it, fresh and unconnected. */
final class Catalogue {
  static final String OURS = "org.qbanodes.";

  private Catalogue() {}

  static void describe(JsonNode job, Path folder, ObjectNode answer) throws Exception {
    answer.put("knime", KNIMEConstants.VERSION);
    describePortTypes(answer.putObject("portTypes"));
    ObjectNode nodes = answer.putObject("nodes");
    NodeSpecCollectionProvider repository = NodeSpecCollectionProvider.getInstance();
    try (Project project = Project.create("catalogue", folder)) {
      for (var listed : new TreeMap<>(repository.getActiveNodes()).entrySet()) {
        if (listed.getKey().startsWith(OURS)) {
          ObjectNode seen = nodes.putObject(listed.getKey());
          seen.put("category", listed.getValue().metadata().categoryPath());
          seen.set("keywords", Driver.JSON.valueToTree(listed.getValue().metadata().keywords()));
          NativeNodeContainer fresh = project.add(listed.getKey());
          seen.set("outputsWhenNew", outputNames(fresh));
          seen.set("outputsWhenPasted", outputNames(paste(fresh)));
          NativeNodeContainer node = OutputPorts.add(fresh, number -> true);
          seen.set("outputs", outputNames(node));
          seen.set("allOutputsWhenPasted", outputNames(paste(node)));
          describe(node, job.get("edits").asBoolean(), seen);
        }
      }
    }
    ArrayNode categories = answer.putArray("categories");
    repository.getCategoryExtensions().keySet().forEach(categories::add);
  }

  /** As the editor lists them when it starts. No node factory may have been built before this. */
  private static void describePortTypes(ObjectNode types) {
    for (PortType type : List.copyOf(PortTypeRegistry.getInstance().availablePortTypes())) {
      ObjectNode seen = types.putObject(type.getPortObjectClass().getName());
      ArrayNode labels = seen.put("color", type.getColor()).putArray("views");
      var views = PortViewManager.getPortViews(type);
      if (views != null) {
        views.viewDescriptors().forEach(view -> labels.add(view.label()));
      }
    }
  }

  private static void describe(NativeNodeContainer node, boolean edits, ObjectNode seen)
      throws Exception {
    NodeFactory<?> factory = node.getNode().getFactory();
    seen.put("name", factory.getNodeName());
    seen.put("icon", String.valueOf(factory.getIcon()));
    StringWriter description = new StringWriter();
    TransformerFactory.newInstance()
        .newTransformer()
        .transform(new DOMSource(factory.getXMLDescription()), new StreamResult(description));
    seen.put("description", description.toString());
    ArrayNode ports = seen.putArray("ports");
    for (int i = 1; i < node.getNrInPorts(); i++) {
      ports
          .addObject()
          .put("port", "in " + type(node.getInPort(i).getPortType()))
          .put("description", factory.getInportDescription(i - 1));
    }
    for (int i = 1; i < node.getNrOutPorts(); i++) {
      ports
          .addObject()
          .put("port", "out " + type(node.getOutPort(i).getPortType()))
          .put("description", outputDescription(node, i));
    }
    seen.set("settings", Settings.toJson(node.getNodeSettings().getNodeSettings("model")));
    JsonNode dialog = Dialogs.open(node);
    seen.set("dialog", dialog);
    if (edits) {
      seen.set("updates", Dialogs.touchFields(node, dialog));
    }
    seen.put("reply", Dialogs.apply(node, dialog));
    seen.set("applied", Settings.toJson(node.getNodeSettings().getNodeSettings("model")));
    NodeSettings defaults = Settings.defaults(node);
    loadWithout(node, "", defaults, defaults, new HashSet<>(), seen.putObject("withoutKey"));
  }

  /**
   * Loads the settings without each key in turn, as a workflow from before that key would have
   * them. A parameter's fields are the one element of its list "given", which is never absent.
   */
  private static void loadWithout(
      NativeNodeContainer node,
      String path,
      NodeSettings group,
      NodeSettings all,
      Set<Set<String>> tried,
      ObjectNode loaded) {
    boolean isNew = tried.add(Set.copyOf(group.keySet()));
    for (String key : List.copyOf(group.keySet())) {
      AbstractConfigEntry entry = group.getEntry(key);
      if (entry instanceof NodeSettings child && !child.containsKey("array-size")) {
        loadWithout(node, path + key + "/", child, all, tried, loaded);
      }
      if (isNew && !key.matches("\\d+|given")) {
        loaded.put(path + key, outcome(node, without(all, path + key)));
      }
    }
  }

  private static NodeSettings without(NodeSettings group, String path) {
    NodeSettings rest = new NodeSettings(group.getKey());
    for (String key : group.keySet()) {
      if (path.startsWith(key + "/")) {
        rest.addEntry(
            without((NodeSettings) group.getEntry(key), path.substring(key.length() + 1)));
      } else if (!path.equals(key)) {
        rest.addEntry(group.getEntry(key));
      }
    }
    return rest;
  }

  private static String outcome(NativeNodeContainer node, NodeSettings settings) {
    try {
      node.getNode().loadModelSettingsFrom(settings);
      return "loaded";
    } catch (InvalidSettingsException e) {
      return e.toString();
    }
  }

  /** From the description that KNIME has fitted to this node's ports. */
  private static String outputDescription(NativeNodeContainer node, int port) {
    NodeList all = node.getNode().getXMLDescription().getElementsByTagName("outPort");
    return IntStream.range(0, all.getLength())
        .mapToObj(i -> (Element) all.item(i))
        .filter(element -> element.getAttribute("index").equals("" + (port - 1)))
        .map(element -> element.getFirstChild().getNodeValue())
        .collect(Collectors.joining());
  }

  private static ArrayNode outputNames(NativeNodeContainer node) {
    ArrayNode names = Driver.JSON.createArrayNode();
    for (int port = 1; port < node.getNrOutPorts(); port++) {
      names.add(node.getOutPort(port).getPortName());
    }
    return names;
  }

  /** A copy, by way of the editor's clipboard. */
  private static NativeNodeContainer paste(NativeNodeContainer node) {
    var manager = node.getParent();
    var content = WorkflowCopyContent.builder().setNodeIDs(node.getID()).build();
    var pasted = manager.paste(manager.copyToDef(content, PasswordRedactor.asNull()));
    return (NativeNodeContainer) manager.getNodeContainer(pasted.getNodeIDs()[0]);
  }

  private static String type(PortType type) {
    return type.getPortObjectClass().getSimpleName() + (type.isOptional() ? "?" : "");
  }
}
