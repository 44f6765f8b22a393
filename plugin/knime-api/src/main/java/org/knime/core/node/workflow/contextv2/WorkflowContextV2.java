package org.knime.core.node.workflow.contextv2;

public final class WorkflowContextV2 {
  public enum ExecutorType {
    ANALYTICS_PLATFORM
  }

  private WorkflowContextV2() {}

  public native ExecutorType getExecutorType();

  public native ExecutorInfo getExecutorInfo();
}
