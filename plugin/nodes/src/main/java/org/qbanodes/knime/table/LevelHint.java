package org.qbanodes.knime.table;

import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.qbanodes.tabulation.Levels;

/**
 * Lists a column's values as the placeholder of a text field. A level is typed, not picked, so that
 * it can be given when KNIME knows no domain for the column.
 */
public abstract class LevelHint implements StateProvider<String> {
  private final Class<? extends ParameterReference<String>> reference;
  private Supplier<String> column = () -> "";

  protected LevelHint(Class<? extends ParameterReference<String>> reference) {
    this.reference = reference;
  }

  @Override
  public final void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    column = initializer.computeFromValueSupplier(reference);
  }

  @Override
  public final String computeState(NodeParametersInput input) {
    return ColumnChoices.columns(input, 0)
        .filter(spec -> spec.getName().equals(column.get()) && spec.getDomain().hasValues())
        .map(
            spec ->
                spec.getDomain().getValues().stream()
                    .map(Levels::label)
                    .collect(Collectors.joining(", ", "One of: ", "")))
        .findFirst()
        .orElse("A value of the column, such as yes or 1");
  }
}
