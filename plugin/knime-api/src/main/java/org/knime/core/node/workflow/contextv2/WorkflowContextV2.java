package org.knime.core.node.workflow.contextv2;

public final class WorkflowContextV2 {
  private WorkflowContextV2() {}

  public native ExecutorInfo getExecutorInfo();
}
