package org.qbanodes.knime.contingency;

import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.model.study.UnitOfTime;

/** A {@link UnitOfTime} as the dialog offers it. */
enum UnitChoice {
  @Label("Not stated")
  NOT_STATED(UnitOfTime.NOT_STATED),
  @Label("Days")
  DAYS(UnitOfTime.DAYS),
  @Label("Weeks")
  WEEKS(UnitOfTime.WEEKS),
  @Label("Months")
  MONTHS(UnitOfTime.MONTHS),
  @Label("Years")
  YEARS(UnitOfTime.YEARS);

  final UnitOfTime unit;

  UnitChoice(UnitOfTime unit) {
    this.unit = unit;
  }

  /** True while the rows have person-time that is not given by dates. */
  static final class Asked implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new FollowUpChoice.IsTimed()
          .init(dialog)
          .and(new FollowUpChoice.HasDates().init(dialog).negate());
    }
  }
}
