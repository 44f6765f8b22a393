package org.knime.node.parameters.widget.choices;

import java.util.List;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;

public interface ColumnChoicesProvider extends ChoicesStateProvider<TypedStringChoice> {
  default List<DataColumnSpec> columnChoices(NodeParametersInput input) {
    throw new UnsupportedOperationException();
  }

  @Override
  default List<TypedStringChoice> computeState(NodeParametersInput input) {
    throw new UnsupportedOperationException();
  }
}
