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

/** The outcome column and its two sides. */
public class OutcomeFields implements NodeParameters {
  @Widget(
      title = "Outcome column",
      description = "Says who is a case, as text, Boolean or numbers.")
  @ChoicesProvider(ColumnChoices.Any.class)
  @ValueReference(ColumnRef.class)
  String column = "";

  @Widget(title = "Case value", description = "The value that means a case.")
  @TextInputWidget(placeholderProvider = Hint.class)
  String cases = "";

  @Widget(title = "Non-cases are", description = "Who counts as a non-case or control.")
  @ValueReference(ComparedWith.class)
  ReferenceGroup reference = ReferenceGroup.ONLY_OTHER;

  @Widget(title = "Non-case value", description = "The value that means a non-case or control.")
  @TextInputWidget(placeholderProvider = Hint.class)
  @Effect(predicate = ComparedWith.class, type = SHOW)
  String noncases = "";

  public Dichotomy dichotomy() {
    return reference.apply(Dichotomy.outcome(column, cases), noncases);
  }

  interface ColumnRef extends ParameterReference<String> {}

  static final class ComparedWith extends ReferenceGroup.IsNamed {}

  static final class Hint extends LevelHint {
    Hint() {
      super(ColumnRef.class);
    }
  }
}
