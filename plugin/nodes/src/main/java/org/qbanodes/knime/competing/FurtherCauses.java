package org.qbanodes.knime.competing;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.qbanodes.knime.table.FurtherValues;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelChoices;

/** The further values that belong to the cause of interest. */
final class FurtherCauses extends FurtherValues {
  @Widget(
      title = "Further values are of interest",
      description = "Such as stroke beside infarction.")
  @ValueReference(Several.class)
  boolean several;

  @Widget(
      title = "Further causes of interest",
      description = "They are taken as one cause with the cause of interest.")
  @TwinlistWidget(excludedLabel = "Values", includedLabel = "Also of interest")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String[] picked = {};

  @Widget(title = "Further causes of interest, one on each line", description = "")
  @TextAreaWidget
  @Effect(predicate = Typed.class, type = SHOW)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  interface Several extends ParameterReference<Boolean> {}

  static final class Picked extends Pick {
    Picked() {
      super("furtherCauses", FurtherCauses::new, KnownLevels.ofColumn(CauseFields.ColumnRef.class));
      askedIf(dialog -> dialog.getBoolean(Several.class).isTrue());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
