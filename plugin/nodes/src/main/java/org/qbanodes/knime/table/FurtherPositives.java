package org.qbanodes.knime.table;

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

/** The further values that mean a positive test or record. */
public final class FurtherPositives extends FurtherValues {
  @Widget(
      title = "Further values mean positive",
      description = "Such as weakly positive, or a second diagnosis code.")
  @ValueReference(Several.class)
  boolean several;

  @Widget(
      title = "Further positive values",
      description = "They are counted together with the positive value.")
  @TwinlistWidget(excludedLabel = "Values", includedLabel = "Also positive")
  @ChoicesProvider(Picked.class)
  @ValueReference(Picked.class)
  @Effect(predicate = Picked.class, type = SHOW)
  String[] picked = {};

  @Widget(title = "Further positive values, one on each line", description = "")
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
      super(ColumnRef.class, Several.class, Typed.class);
    }
  }

  static final class Typed extends Type {
    Typed() {
      super(new Picked());
    }
  }

  /** Stores them. */
  public static final class Stored extends Key<FurtherPositives> {
    Stored() {
      super("furtherPositives", FurtherPositives::new);
    }
  }

  /** Marks the field that names the column. */
  public interface ColumnRef extends ParameterReference<String> {}
}
