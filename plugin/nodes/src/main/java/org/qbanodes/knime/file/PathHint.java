package org.qbanodes.knime.file;

import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider;

/** The placeholder of a field that names a file. */
public final class PathHint implements StateProvider<String> {
  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
  }

  @Override
  public String computeState(NodeParametersInput input) {
    return "A full path, or data/… within the workflow";
  }
}
