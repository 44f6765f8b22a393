package org.qbanodes.knime.table;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.data.tabulation.Dichotomy;

/** Which levels of a column are set against the chosen one. */
enum ReferenceGroup {
  @Label(value = "The only other value", description = "A third value is refused.")
  ONLY_OTHER,
  @Label(
      value = "A named value",
      description = "Rows with any third value are left out, and counted.")
  NAMED,
  @Label(value = "All others", description = "Every other value that is not missing.")
  ALL_OTHERS;

  Dichotomy apply(Dichotomy dichotomy, String named) {
    return switch (this) {
      case ONLY_OTHER -> dichotomy;
      case NAMED -> dichotomy.against(named);
      case ALL_OTHERS -> dichotomy.againstAllOthers();
    };
  }

  /** Marks such a field, and is true when it asks for a named value. */
  abstract static class IsNamed
      implements ParameterReference<ReferenceGroup>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(getClass()).isOneOf(NAMED);
    }
  }
}
