package org.qbanodes.driver;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettings;
import org.knime.core.node.config.base.AbstractConfigEntry;
import org.knime.core.node.workflow.FlowVariable;
import org.knime.core.node.workflow.NativeNodeContainer;
import org.knime.core.node.workflow.VariableType;

/**
 * Moves every setting of our nodes that is not at its default into a workflow variable, and puts
 * the default back in its place. The results then hold only if the variables reach the nodes.
 */
final class VariableControl {
  private final List<FlowVariable> variables = new ArrayList<>();
  private final ObjectNode variableByPath = Driver.JSON.createObjectNode();
  private final NativeNodeContainer node;

  private VariableControl(NativeNodeContainer node) {
    this.node = node;
  }

  /** Gives the number of settings that were moved. */
  static int takeOver(Project project) throws InvalidSettingsException {
    int moved = 0;
    for (NativeNodeContainer node : project.nodes()) {
      if (node.getNode().getFactory().getClass().getName().startsWith(Catalogue.OURS)
          && node.getVariableControlledModelSettings().isEmpty()) {
        VariableControl control = new VariableControl(node);
        NodeSettings all = node.getNodeSettings();
        control.move("", all.getNodeSettings("model"), Settings.defaults(node));
        Settings.control(all.addNodeSettings("variables"), control.variableByPath);
        project
            .manager()
            .addWorkflowVariables(true, control.variables.toArray(FlowVariable[]::new));
        project.manager().loadNodeSettings(node.getID(), all);
        moved += control.variables.size();
      }
    }
    return moved;
  }

  /**
   * An element that was added to a list has no defaults. Its settings are controlled as they are.
   */
  private void move(String prefix, NodeSettings group, NodeSettings defaults)
      throws InvalidSettingsException {
    for (String key : List.copyOf(group.keySet())) {
      AbstractConfigEntry entry = group.getEntry(key);
      AbstractConfigEntry usual = defaults.getEntry(key);
      if (entry instanceof NodeSettings child && !child.containsKey("array-size")) {
        move(
            prefix + key + "/",
            child,
            usual instanceof NodeSettings known ? known : new NodeSettings(key));
      } else if (usual == null || !entry.isIdentical(usual)) {
        String name = node.getID().getIndex() + "/" + prefix + key;
        variables.add(variable(name, group, key));
        variableByPath.put(prefix + key, name);
        if (usual != null) {
          group.addEntry(usual);
        }
      }
    }
  }

  private static FlowVariable variable(String name, NodeSettings group, String key)
      throws InvalidSettingsException {
    return switch (group.getEntry(key).getType()) {
      case xdouble -> new FlowVariable(name, group.getDouble(key));
      case xint -> new FlowVariable(name, group.getInt(key));
      case xlong -> new FlowVariable(name, VariableType.LongType.INSTANCE, group.getLong(key));
      case xboolean ->
          new FlowVariable(name, VariableType.BooleanType.INSTANCE, group.getBoolean(key));
      case config ->
          new FlowVariable(name, VariableType.StringArrayType.INSTANCE, group.getStringArray(key));
      default -> new FlowVariable(name, group.getString(key));
    };
  }
}
