package org.qbanodes.knime.misclassification;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.knime.table.LevelChoices;
import org.qbanodes.knime.table.LevelField;

/** The misclassified confounder. */
final class CovariateField extends LevelField {
  private static final String TITLE = "Misclassified confounder";

  @Widget(
      title = TITLE,
      description =
          "One of the columns that the table is stratified by. It is picked from a list once the node before is executed. It may stay empty if there is only one.")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String picked = AUTOMATIC;

  @Widget(title = TITLE, description = "")
  @Effect(predicate = Typed.class, type = SHOW)
  @TextInputWidget(placeholder = "The only stratifying column")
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
      super("covariate", CovariateField::new, dialog -> Covariates::names);
      mayStayEmpty("The only stratifying column");
      askedIf(new MisclassificationCorrectionParameters.IsConfounder());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
