package org.knime.core.node.workflow;

import java.util.Optional;

public final class NodeContext {
  private NodeContext() {}

  public static native NodeContext getContext();

  public native <C> Optional<C> getContextObjectForClass(Class<C> type);
}
