package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.knime.core.data.DataCell;
import org.knime.core.data.DataRow;
import org.knime.core.data.DataTableSpec;
import org.knime.core.data.DoubleValue;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.webui.node.NodePortWrapper;
import org.knime.core.webui.node.NodeWrapper;
import org.knime.core.webui.node.port.PortViewManager;
import org.knime.core.webui.node.view.NodeViewManager;
import org.knime.core.webui.page.Page;

/** What a user would see of each node of a workflow. */
final class Snapshot {
  private static final int MAX_ROWS = 5000;

  private Snapshot() {}

  static ArrayNode ofMessages(Project project) {
    ArrayNode nodes = Driver.JSON.createArrayNode();
    for (NativeNodeContainer node : project.nodes()) {
      ObjectNode seen = nodes.addObject();
      seen.put("state", node.getNodeContainerState().toString());
      seen.put("message", node.getNodeMessage().getMessage());
      ObjectNode columns = seen.putObject("columns");
      Map<Integer, Integer> ports = OutputPorts.byNumber(node);
      seen.set("ports", Driver.JSON.valueToTree(ports));
      seen.put("connections", project.manager().getOutgoingConnectionsFor(node.getID()).size());
      for (var port : ports.entrySet()) {
        if (node.getOutPort(port.getValue()).getPortObjectSpec() instanceof DataTableSpec spec) {
          ObjectNode types = columns.putObject("" + port.getKey());
          spec.forEach(
              column ->
                  types.put(column.getName(), column.getType().getCellClass().getSimpleName()));
        }
      }
    }
    return nodes;
  }

  /** Views are given by their digests. */
  static ArrayNode ofResults(Project project) throws IOException {
    ArrayNode nodes = ofMessages(project);
    for (int i = 0; i < nodes.size(); i++) {
      NativeNodeContainer node = project.nodes().get(i);
      if (node.getNodeContainerState().isExecuted()) {
        addResults(node, (ObjectNode) nodes.get(i));
      }
    }
    return nodes;
  }

  /** Writes the views into files beside the workflow, and notes their names in the snapshot. */
  static void savePages(Project project, JsonNode nodes) throws IOException {
    Path folder = Files.createDirectories(project.folder().resolveSibling("views"));
    for (int i = 0; i < nodes.size(); i++) {
      for (var page : pages(project.nodes().get(i)).entrySet()) {
        Path file = folder.resolve("node" + (i + 1) + "-" + page.getKey() + ".html");
        ((ObjectNode) nodes.get(i))
            .put(page.getKey(), Files.write(file, page.getValue()).toString());
      }
    }
  }

  private static void addResults(NativeNodeContainer node, ObjectNode seen) throws IOException {
    ObjectNode tables = seen.putObject("tables");
    for (var port : OutputPorts.byNumber(node).entrySet()) {
      if (node.getOutPort(port.getValue()).getPortObject() instanceof BufferedDataTable table) {
        tables.set("" + port.getKey(), table(table));
      }
    }
    ObjectNode variables = seen.putObject("variables");
    for (var entry :
        node.getOutPort(0).getFlowObjectStack().getAllAvailableFlowVariables().entrySet()) {
      if (entry.getKey().startsWith("qba.")) {
        variables.put(entry.getKey(), entry.getValue().getValueAsString());
      }
    }
    if (NodeViewManager.hasNodeView(node)) {
      seen.put("canBeUsedInReport", NodeViewManager.getInstance().canBeUsedInReport(node));
    }
    ObjectNode digests = seen.putObject("digests");
    pages(node).forEach((name, html) -> digests.put(name, UUID.nameUUIDFromBytes(html).toString()));
  }

  /** What KNIME serves as the view of an executed node, and as that of its Study port. */
  private static Map<String, byte[]> pages(NativeNodeContainer node) throws IOException {
    Map<String, byte[]> pages = new TreeMap<>();
    if (!node.getNodeContainerState().isExecuted()) {
      return pages;
    }
    if (NodeViewManager.hasNodeView(node)) {
      var views = NodeViewManager.getInstance().getPageResourceManager();
      pages.put("view", content(views.getPage(NodeWrapper.of(node))));
    }
    for (int port = 1; port < node.getNrOutPorts(); port++) {
      if (node.getOutPort(port).getPortObject().getClass().getName().startsWith(Catalogue.OURS)) {
        var views = PortViewManager.getInstance().getPageResourceManager();
        pages.put("studyView", content(views.getPage(NodePortWrapper.of(node, port, 0))));
      }
    }
    return pages;
  }

  private static byte[] content(Page page) throws IOException {
    try (InputStream in = page.getInputStream()) {
      return in.readAllBytes();
    }
  }

  private static ObjectNode table(BufferedDataTable table) {
    ObjectNode json = Driver.JSON.createObjectNode().put("size", table.size());
    String[] names = table.getSpec().getColumnNames();
    ArrayNode withDomain = json.putArray("withDomain");
    table.getSpec().stream()
        .filter(column -> column.getDomain().hasValues())
        .forEach(column -> withDomain.add(column.getName()));
    ArrayNode rows = json.putArray("rows");
    try (CloseableRowIterator iterator = table.iterator()) {
      while (iterator.hasNext() && rows.size() < MAX_ROWS) {
        DataRow row = iterator.next();
        ObjectNode cells = rows.addObject();
        for (int i = 0; i < names.length; i++) {
          DataCell cell = row.getCell(i);
          if (cell.isMissing()) {
            cells.putNull(names[i]);
          } else if (cell instanceof DoubleValue number) {
            cells.put(names[i], number.getDoubleValue());
          } else {
            cells.put(names[i], cell.toString());
          }
        }
      }
    }
    return json;
  }
}
