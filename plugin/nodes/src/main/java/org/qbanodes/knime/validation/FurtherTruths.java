package org.qbanodes.knime.validation;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.List;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.qbanodes.knime.table.FurtherValues;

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

  @Override
  public List<String> values() {
    return several ? shown(listed, picked, typed) : List.of();
  }

  @Override
  protected void show(String[] values) {
    several = values.length > 0;
    picked = values;
    typed = String.join("\n", values);
  }

  interface Several extends ParameterReference<Boolean> {}

  static final class Picked extends PickIfTicked {
    Picked() {
      super(TrueValue.ColumnRef.class, Several.class, Typed.class);
    }
  }

  static final class Typed extends Type {
    Typed() {
      super(new Picked());
    }
  }

  static final class Stored extends Key<FurtherTruths> {
    Stored() {
      super("furtherTruths", FurtherTruths::new);
    }
  }
}
