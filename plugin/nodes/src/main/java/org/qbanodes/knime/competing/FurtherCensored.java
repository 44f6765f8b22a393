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

/** The further values that mean no event. */
final class FurtherCensored extends FurtherValues {
  @Widget(
      title = "Further values mean censored",
      description = "Such as emigrated or lost, beside alive.")
  @ValueReference(Several.class)
  boolean several;

  @Widget(
      title = "Further censored values",
      description = "They mean no event, and so no competing one.")
  @TwinlistWidget(excludedLabel = "Values", includedLabel = "Also censored")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String[] picked = {};

  @Widget(title = "Further censored values, one on each line", description = "")
  @TextAreaWidget
  @Effect(predicate = Typed.class, type = SHOW)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  interface Several extends ParameterReference<Boolean> {}

  static final class Picked extends Pick {
    Picked() {
      super(
          "furtherCensored",
          FurtherCensored::new,
          KnownLevels.ofColumn(CauseFields.ColumnRef.class));
      askedIf(dialog -> dialog.getBoolean(Several.class).isTrue());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
