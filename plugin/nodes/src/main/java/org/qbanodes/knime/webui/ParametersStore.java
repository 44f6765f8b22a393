package org.qbanodes.knime.webui;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;
import org.knime.core.node.NodeSettingsWO;
import org.knime.core.webui.node.dialog.defaultdialog.NodeParametersUtil;
import org.knime.node.parameters.NodeParameters;

/** Moves a node's settings to and from KNIME's settings tree. */
public record ParametersStore<P extends NodeParameters>(Class<P> type) {
  public P defaults() {
    return NodeParametersUtil.createSettings(type);
  }

  public P load(NodeSettingsRO tree) throws InvalidSettingsException {
    return NodeParametersUtil.loadSettings(tree, type);
  }

  public void save(P settings, NodeSettingsWO tree) {
    NodeParametersUtil.saveSettings(type, settings, tree);
  }
}
