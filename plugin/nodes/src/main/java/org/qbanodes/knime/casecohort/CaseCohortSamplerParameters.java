package org.qbanodes.knime.casecohort;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.List;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.qbanodes.knime.cohort.EventFields;
import org.qbanodes.knime.cohort.StratumSize;
import org.qbanodes.knime.node.SeedFields;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.regression.data.Indicator;
import org.qbanodes.sampling.CaseCohortSettings;
import org.qbanodes.sampling.SampleSize;
import org.qbanodes.sampling.Subcohort;

@LoadDefaultsForAbsentFields
final class CaseCohortSamplerParameters implements NodeParameters {
  enum SubcohortSource {
    @Label("A fraction of each stratum")
    FRACTION,
    @Label(
        value = "A number of people, in proportion",
        description = "Shared among the strata by their sizes.")
    PROPORTIONAL,
    @Label(
        value = "A number of people, equally",
        description = "A stratum too small for its share is taken whole.")
    EQUAL,
    @Label("A number for each stratum")
    BY_STRATUM,
    @Label(
        value = "An existing subcohort",
        description = "For a second outcome, or to weight it within finer strata.")
    EXISTING
  }

  enum CaseSource {
    @Label("All")
    ALL,
    @Label("A fraction")
    FRACTION,
    @Label("A number")
    SIZE
  }

  EventFields event = new EventFields();

  @Widget(
      title = "Sampling strata",
      description =
          "The columns within which to sample and to weight. With none, the subcohort is a simple random sample.")
  @ChoicesProvider(ColumnChoices.Any.class)
  String[] strata = {};

  @Widget(title = "Subcohort", description = "It is drawn without regard to the outcome.")
  @ValueReference(ByFraction.class)
  SubcohortSource subcohort = SubcohortSource.FRACTION;

  @Widget(title = "Subcohort fraction", description = "Between 0 and 1.")
  @Effect(predicate = ByFraction.class, type = SHOW)
  double fraction = 0.1;

  @Widget(title = "Subcohort size", description = "In all strata together.")
  @Effect(predicate = BySize.class, type = SHOW)
  long size = 1000;

  @Widget(title = "Subcohort sizes", description = "Every stratum must be listed.")
  @ArrayWidget(addButtonText = "Add stratum", elementTitle = "Stratum")
  @Effect(predicate = ByStratum.class, type = SHOW)
  StratumSize[] sizes = {};

  @Widget(
      title = "Subcohort column",
      description = "Marks the members, such as inSubcohort from an earlier sampler.")
  @ChoicesProvider(ColumnChoices.Any.class)
  @Effect(predicate = Exists.class, type = SHOW)
  String memberColumn = "";

  @Widget(
      title = "Member value",
      description =
          "It may stay empty if the column holds only 1 and 0, true and false, or yes and no.")
  @Effect(predicate = Exists.class, type = SHOW)
  String memberValue = "";

  @Widget(title = "Cases to take", description = "Those in the subcohort always stay.")
  @ValueSwitchWidget
  @ValueReference(CasesByFraction.class)
  CaseSource cases = CaseSource.ALL;

  @Widget(title = "Fraction of the cases", description = "Between 0 and 1.")
  @Effect(predicate = CasesByFraction.class, type = SHOW)
  double caseFraction = 1;

  @Widget(title = "Number of cases", description = "Shared among the strata in proportion.")
  @Effect(predicate = CasesBySize.class, type = SHOW)
  long caseSize = 100;

  SeedFields seed = new SeedFields();

  static final class ByFraction
      implements ParameterReference<SubcohortSource>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(ByFraction.class).isOneOf(SubcohortSource.FRACTION);
    }
  }

  static final class BySize implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getEnum(ByFraction.class)
          .isOneOf(SubcohortSource.PROPORTIONAL, SubcohortSource.EQUAL);
    }
  }

  static final class ByStratum implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(ByFraction.class).isOneOf(SubcohortSource.BY_STRATUM);
    }
  }

  static final class Exists implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(ByFraction.class).isOneOf(SubcohortSource.EXISTING);
    }
  }

  static final class CasesByFraction
      implements ParameterReference<CaseSource>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(CasesByFraction.class).isOneOf(CaseSource.FRACTION);
    }
  }

  static final class CasesBySize implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getEnum(CasesByFraction.class).isOneOf(CaseSource.SIZE);
    }
  }

  CaseCohortSettings sampling() {
    return new CaseCohortSettings(
        event.indicator(),
        List.of(strata),
        switch (subcohort) {
          case FRACTION -> new SampleSize.Fraction(fraction);
          case PROPORTIONAL, EQUAL ->
              new SampleSize.Total(size, SampleSize.Allocation.valueOf(subcohort.name()));
          case BY_STRATUM -> new SampleSize.ByStratum(StratumSize.byStratum(sizes));
          case EXISTING -> new Subcohort.Existing(new Indicator(memberColumn, memberValue));
        },
        switch (cases) {
          case ALL -> SampleSize.ALL;
          case FRACTION -> new SampleSize.Fraction(caseFraction);
          case SIZE -> new SampleSize.Total(caseSize, SampleSize.Allocation.PROPORTIONAL);
        },
        seed.seed());
  }
}
