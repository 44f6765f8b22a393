package org.qbanodes.knime.bias;

import org.knime.node.parameters.NodeParameters;
import org.qbanodes.correction.Step;
import org.qbanodes.table.Design;

/** The settings of a node that adds one step to a Study. */
public interface CorrectionSettings extends NodeParameters {
  Step step(Design design, ParameterTable table);

  TippingFields tipping();
}
