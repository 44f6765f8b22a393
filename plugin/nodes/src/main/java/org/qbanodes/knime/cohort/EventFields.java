package org.qbanodes.knime.cohort;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.knime.table.LevelHint;
import org.qbanodes.regression.data.Indicator;

/** The column that says who is a case. */
@LoadDefaultsForAbsentFields
public final class EventFields implements NodeParameters {

  @Widget(
      title = "Case (event) column",
      description = "Says whether the row is a case, that is, has the event.")
  @ChoicesProvider(ColumnChoices.Any.class)
  @ValueReference(ColumnRef.class)
  String column = "";

  @Widget(
      title = "Case value",
      description =
          "The value that means a case; every other means none. It may stay empty if the column holds only 1 and 0, true and false, or yes and no.")
  @TextInputWidget(placeholderProvider = Hint.class)
  String value = "";

  interface ColumnRef extends ParameterReference<String> {}

  static final class Hint extends LevelHint {
    Hint() {
      super(ColumnRef.class);
    }
  }

  public Indicator indicator() {
    return new Indicator(column, value);
  }
}
