package org.qbanodes.knime.table;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.tabulation.Dichotomy;

/** The exposure column and its two sides. */
public class ExposureFields implements NodeParameters {
  @Widget(
      title = "Exposure column",
      description =
          "Text, Boolean or numbers. Stray spaces and letter case do not split a level, and 1, 1.0 and true are one level.")
  @ChoicesProvider(ColumnChoices.Any.class)
  @ValueReference(ColumnRef.class)
  String column = "";

  @Widget(title = "Exposed value", description = "The value that means exposed.")
  @TextInputWidget(placeholderProvider = Hint.class)
  String exposed = "";

  @Widget(title = "Unexposed are", description = "Whom the exposed are compared with.")
  @ValueReference(ComparedWith.class)
  ReferenceGroup reference = ReferenceGroup.ONLY_OTHER;

  @Widget(title = "Unexposed value", description = "The value that means unexposed.")
  @TextInputWidget(placeholderProvider = Hint.class)
  @Effect(predicate = ComparedWith.class, type = SHOW)
  String unexposed = "";

  public Dichotomy dichotomy() {
    return reference.apply(Dichotomy.exposure(column, exposed), unexposed);
  }

  interface ColumnRef extends ParameterReference<String> {}

  static final class ComparedWith extends ReferenceGroup.IsNamed {}

  static final class Hint extends LevelHint {
    Hint() {
      super(ColumnRef.class);
    }
  }
}
