package org.qbanodes.knime.misclassification;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.knime.table.LevelChoices;
import org.qbanodes.knime.table.LevelField;

/** The level of the misclassified confounder that means present. */
final class PresentField extends LevelField {
  private static final String TITLE = "Its value that means present";

  @Widget(
      title = TITLE,
      description =
          "The level that sensitivity refers to. It must be given, so that sort order never decides.")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String picked = "";

  @Widget(title = TITLE, description = "")
  @Effect(predicate = Typed.class, type = SHOW)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  @Override
  public String value() {
    return super.value().strip();
  }

  static final class Picked extends Pick {
    Picked() {
      super("present", PresentField::new, Covariates::levels);
      askedIf(new MisclassificationCorrectionParameters.IsConfounder());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
