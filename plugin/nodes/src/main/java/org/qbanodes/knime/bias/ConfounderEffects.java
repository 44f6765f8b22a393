package org.qbanodes.knime.bias;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;

/** The sections for a confounder's effect. One has the name of KNIME's annotation. */
final class ConfounderEffects {
  private static final String EFFECT =
      "The confounder's effect on the outcome, present against absent, in the chosen measure. A ratio of 1, or a difference of 0, is no effect.";

  private ConfounderEffects() {}

  @Section(title = "Confounder's effect on the outcome", description = EFFECT)
  @Layout(Effect.class)
  @org.knime.node.parameters.updates.Effect(predicate = Effect.class, type = SHOW)
  static class Effect extends ParameterGroup {
    Effect() {
      super(1, new Differs.EffectDiffers());
    }
  }

  @Section(title = "Confounder's effect among the exposed", description = EFFECT)
  @Layout(EffectExposed.class)
  @org.knime.node.parameters.updates.Effect(predicate = EffectExposed.class, type = SHOW)
  static final class EffectExposed extends Effect {}

  @Section(title = "Confounder's effect among the unexposed", description = EFFECT)
  @Layout(EffectUnexposed.class)
  @org.knime.node.parameters.updates.Effect(predicate = EffectUnexposed.class, type = SHOW)
  static final class EffectUnexposed extends Effect {}
}
