package org.qbanodes.knime.validation;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.knime.table.FurtherPositives;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelChoices;
import org.qbanodes.knime.table.LevelField;

/** The level of the recorded status that means positive. */
final class RecordedValue extends LevelField {
  static final String TITLE = "Recorded positive is";

  @Widget(
      title = TITLE,
      description =
          "The value that means a case, or exposed; every other means negative. It may stay automatic if the column holds only 1 and 0, true and false, or yes and no.")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String picked = AUTOMATIC;

  @Widget(title = TITLE, description = "")
  @Effect(predicate = Typed.class, type = SHOW)
  @TextInputWidget(placeholder = USUAL_YES)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  static final class Picked extends Pick {
    Picked() {
      super(
          "recordedValue",
          RecordedValue::new,
          KnownLevels.ofColumn(FurtherPositives.ColumnRef.class));
      mayStayEmpty(USUAL_YES);
      askedIf(new ValidationStudyParameters.HasRows());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
