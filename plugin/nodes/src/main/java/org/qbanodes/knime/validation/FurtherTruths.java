package org.qbanodes.knime.validation;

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

/** The further values of the true status that mean positive. */
final class FurtherTruths extends FurtherValues {
  @Widget(
      title = "Further values mean truly positive",
      description = "Such as probable beside definite, in a chart review.")
  @ValueReference(Several.class)
  boolean several;

  @Widget(
      title = "Further truly positive values",
      description = "They too confirm a recorded positive.")
  @TwinlistWidget(excludedLabel = "Values", includedLabel = "Also truly positive")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String[] picked = {};

  @Widget(title = "Further truly positive values, one on each line", description = "")
  @TextAreaWidget
  @Effect(predicate = Typed.class, type = SHOW)
  String typed = "";

  @ValueProvider(Typed.class)
  @ValueReference(Typed.class)
  boolean listed;

  interface Several extends ParameterReference<Boolean> {}

  static final class Picked extends Pick {
    Picked() {
      super("furtherTruths", FurtherTruths::new, KnownLevels.ofColumn(TrueValue.ColumnRef.class));
      askedIf(dialog -> dialog.getBoolean(Several.class).isTrue());
    }
  }

  static final class Typed extends LevelChoices.Type {}
}
