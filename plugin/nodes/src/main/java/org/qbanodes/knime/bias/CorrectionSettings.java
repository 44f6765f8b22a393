package org.qbanodes.knime.bias;

import org.knime.core.node.BufferedDataTable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.qbanodes.bias.correction.Step;
import org.qbanodes.data.table.Design;

/** The settings of a node that adds one step to a Study. */
public interface CorrectionSettings extends NodeParameters {
  /** Whether a dialog is that of such a node, and not of one that corrects a table of estimates. */
  static boolean correctsStudy(NodeParametersInput input) {
    return !input.getInPortTypes()[0].equals(BufferedDataTable.TYPE);
  }

  Step step(Design design, ParameterTable table);

  TippingFields tipping();
}
