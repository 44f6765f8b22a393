package org.qbanodes.knime.validation;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelField;

/** The list of a column's levels, of which the usual words for yes need not be picked. */
abstract class YesPick extends LevelField.Pick {
  static final String USUAL = "Automatic: 1, true or yes";

  private final EffectPredicateProvider asked;

  YesPick(
      Class<? extends ParameterReference<String>> column,
      Class<? extends LevelField.Type> flag,
      EffectPredicateProvider asked) {
    super(KnownLevels.ofColumn(column), flag);
    this.asked = asked;
  }

  @Override
  protected final String automatic() {
    return USUAL;
  }

  @Override
  protected final EffectPredicate ifAsked(PredicateInitializer dialog, EffectPredicate shown) {
    return asked.init(dialog).and(shown);
  }
}
