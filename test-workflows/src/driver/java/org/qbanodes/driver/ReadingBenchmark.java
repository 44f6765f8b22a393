package org.qbanodes.driver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import org.knime.core.data.DataRow;
import org.knime.core.data.container.CloseableRowIterator;
import org.knime.core.data.container.filter.TableFilter;
import org.knime.core.node.BufferedDataTable;
import org.knime.core.node.KNIMEConstants;
import org.knime.core.node.workflow.WorkflowManager;

/** Times the second node of a workflow, in turn with merely reading the first node's columns. */
final class ReadingBenchmark {
  private ReadingBenchmark() {}

  static void time(JsonNode job, Path folder, ObjectNode answer) throws Exception {
    try (Project project = Maker.make(job.get("definition"), folder)) {
      WorkflowManager manager = project.manager();
      if (!manager.executeAllAndWaitUntilDone()) {
        throw new IllegalStateException(Snapshot.ofMessages(project).toString());
      }
      var table = (BufferedDataTable) project.nodes().get(0).getOutPort(1).getPortObject();
      int[] columns =
          table
              .getSpec()
              .columnsToIndices(Driver.JSON.convertValue(job.get("columns"), String[].class));
      answer.put("knime", KNIMEConstants.VERSION);
      ArrayNode rounds = answer.putArray("rounds");
      for (int round = 0; round < job.get("rounds").asInt(); round++) {
        manager.resetAndConfigureNode(project.nodes().get(1).getID());
        long start = System.nanoTime();
        long cells = read(table, columns);
        long between = System.nanoTime();
        boolean executed = manager.executeAllAndWaitUntilDone();
        rounds
            .addObject()
            .put("node", (System.nanoTime() - between) / 1e9)
            .put("reading", (between - start) / 1e9)
            .put("cells", cells)
            .put("executed", executed);
      }
    }
  }

  private static long read(BufferedDataTable table, int[] columns) {
    long cells = 0;
    try (CloseableRowIterator rows =
        table.filter(TableFilter.materializeCols(columns)).iterator()) {
      while (rows.hasNext()) {
        DataRow row = rows.next();
        for (int column : columns) {
          cells += row.getCell(column).isMissing() ? 0 : 1;
        }
      }
    }
    return cells;
  }
}
