package org.qbanodes.driver;

import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.extension.NodeFactoryProvider;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.NodeID;
import org.knime.core.node.workflow.WorkflowCreationHelper;
import org.knime.core.node.workflow.WorkflowLoadHelper;
import org.knime.core.node.workflow.WorkflowManager;
import org.knime.core.node.workflow.contextv2.WorkflowContextV2;

/** A workflow that is open in KNIME's WorkflowManager. */
record Project(WorkflowManager manager, Path folder) implements AutoCloseable {
  static Project create(String name, Path folder) {
    return new Project(
        WorkflowManager.ROOT.createAndAddProject(name, new WorkflowCreationHelper(context(folder))),
        folder);
  }

  /** Adds what went wrong in loading, if anything, to the problems. */
  static Project load(Path folder, ArrayNode problems) throws Exception {
    var result =
        WorkflowManager.loadProject(
            folder.toFile(), new ExecutionMonitor(), new WorkflowLoadHelper(context(folder)));
    if (result.hasErrors()) {
      problems.add(result.getMessage());
    }
    return new Project(result.getWorkflowManager(), folder);
  }

  private static WorkflowContextV2 context(Path folder) {
    return WorkflowContextV2.builder()
        .withAnalyticsPlatformExecutor(
            executor -> executor.withUserId("qba").withLocalWorkflowPath(folder))
        .withLocalLocation()
        .build();
  }

  NativeNodeContainer add(String factory) throws Exception {
    var found = NodeFactoryProvider.getInstance().getNodeFactory(factory);
    NodeID id =
        manager.createAndAddNode(
            found.orElseThrow(() -> new IllegalArgumentException("KNIME has no " + factory)));
    return (NativeNodeContainer) manager.getNodeContainer(id);
  }

  /** In the order in which they were added. */
  List<NativeNodeContainer> nodes() {
    return manager.getNodeContainers().stream()
        .map(NativeNodeContainer.class::cast)
        .sorted(Comparator.comparing(NativeNodeContainer::getID))
        .toList();
  }

  void save() throws Exception {
    manager.save(folder.toFile(), new ExecutionMonitor(), true);
  }

  @Override
  public void close() {
    WorkflowManager.ROOT.removeProject(manager.getID());
  }
}
