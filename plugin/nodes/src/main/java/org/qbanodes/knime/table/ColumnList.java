package org.qbanodes.knime.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.knime.core.data.DataColumnSpec;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;

/**
 * A subclass marks a twin list of the first table's columns, and gives its choices.
 *
 * <p>A twin list sorts what is chosen by the order of its choices. The chosen columns therefore
 * come first, so that they stay in the order in which they were chosen: it decides the headline
 * term and the names of the strata.
 */
public abstract class ColumnList implements ParameterReference<String[]>, StringChoicesProvider {
  private Supplier<String[]> chosen = () -> new String[0];

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    chosen = initializer.computeFromValueSupplier(getClass());
  }

  /** Whether a column that is not yet chosen can be. */
  protected boolean offers(NodeParametersInput input, String column) {
    return true;
  }

  @Override
  public final List<StringChoice> computeState(NodeParametersInput input) {
    List<String> first = List.of(chosen.get());
    return ColumnChoices.columns(input, 0)
        .map(DataColumnSpec::getName)
        .filter(name -> first.contains(name) || offers(input, name))
        .sorted(Comparator.comparingInt(n -> first.contains(n) ? first.indexOf(n) : first.size()))
        .map(name -> new StringChoice(name, name))
        .toList();
  }
}
