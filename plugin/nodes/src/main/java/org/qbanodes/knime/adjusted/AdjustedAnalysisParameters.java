package org.qbanodes.knime.adjusted;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.After;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.EffectPredicateProvider.PredicateInitializer;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.message.TextMessage;
import org.qbanodes.analysis.adjusted.Request;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.knime.bias.TippingFields;
import org.qbanodes.knime.cohort.CovariateList;
import org.qbanodes.knime.node.EValueFields;
import org.qbanodes.knime.node.SimulationFields;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.model.equation.ModelKind;
import org.qbanodes.model.equation.Target;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.simulation.RandomError;

@LoadDefaultsForAbsentFields
final class AdjustedAnalysisParameters implements NodeParameters {
  enum TargetChoice {
    @Label(
        value = "Everyone",
        description = "The average effect (ATE), by inverse probability weights.")
    EVERYONE(Target.EVERYONE),
    @Label(value = "The exposed", description = "The average effect in the exposed (ATT).")
    EXPOSED(Target.EXPOSED),
    @Label(
        value = "Overlap",
        description = "Those who could have been in either arm (ATO). No weight is extreme.")
    OVERLAP(Target.OVERLAP);

    private final Target target;

    TargetChoice(Target target) {
      this.target = target;
    }
  }

  enum Simulate {
    @Label(
        value = "Automatic",
        description = "If a parameter is a distribution, or comes from a validation study.")
    AUTOMATIC,
    @Label("Yes")
    YES,
    @Label(
        value = "No",
        description = "Each distribution is taken at its median, and its uncertainty is left out.")
    NO
  }

  @TextMessage(StudyRoles.class)
  @Nullable Void roles;

  @Widget(
      title = "Model",
      description =
          "Those that fit the Study's design are offered; Poisson and Cox need the person-time design. The automatic one estimates the measure that the Study leads with. Propensity weights give every measure of the design, differences too.")
  @ChoicesProvider(ModelChoices.class)
  @ValueReference(ModelChoices.class)
  String model = ModelChoices.AUTOMATIC;

  @Widget(
      title = "Target population",
      description = "Whom the propensity weights make both arms resemble.")
  @ValueSwitchWidget
  @Effect(predicate = Weighs.class, type = SHOW)
  TargetChoice target = TargetChoice.EVERYONE;

  @Widget(
      title = "Entry time",
      description =
          "For delayed entry: a person is at risk after it, up to and including the exit. With none, everybody enters at 0.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  @ValueReference(HasEntry.class)
  @Effect(predicate = IsCox.class, type = SHOW)
  String entry = ColumnChoices.NONE;

  @Widget(
      title = "Exit time",
      description =
          "On the scale of the entry, such as the age at exit. Choose it if the Study's person-time is the length of follow-up. With none, the Study's person-time column is taken as the exit.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  @Effect(predicate = HasEntry.class, type = SHOW)
  String exit = ColumnChoices.NONE;

  @Widget(
      title = "Simulate",
      description =
          "Draws the parameters and corrects the model in each iteration, as the PSA Sampler does for a table.")
  @ValueSwitchWidget
  @ValueReference(Simulates.class)
  Simulate simulate = Simulate.AUTOMATIC;

  Covariates covariates = new Covariates();
  Simulated simulation = new Simulated();
  Questions questions = new Questions();

  @Section(title = "Covariates")
  @Layout(Covariates.class)
  @LoadDefaultsForAbsentFields
  static final class Covariates extends CovariateList {}

  @Section(title = "Simulation")
  @Layout(Simulated.class)
  @LoadDefaultsForAbsentFields
  @Effect(predicate = Simulates.class, type = SHOW)
  static final class Simulated extends SimulationFields {}

  @Section(title = "Further results")
  @After(Simulated.class)
  @Layout(Questions.class)
  @LoadDefaultsForAbsentFields
  static final class Questions implements NodeParameters {
    TippingFields tipping = new TippingFields();

    @Layout(Questions.class)
    EValueFields eValue = new EValueFields();

    @Widget(
        title = "Table at the last port",
        description = "The view shows them all, but for the draws.")
    FurtherTable table = FurtherTable.LEFT_OUT;
  }

  static final class Weighs implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return ModelChoices.is(dialog, ModelKind.PROPENSITY);
    }
  }

  static final class IsCox implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return ModelChoices.is(dialog, ModelKind.COX);
    }
  }

  static final class HasEntry implements ParameterReference<String>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog
          .getString(HasEntry.class)
          .isEqualTo(ColumnChoices.NONE)
          .negate()
          .and(new IsCox().init(dialog));
    }
  }

  static final class Simulates implements ParameterReference<Simulate>, EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      EffectPredicate random =
          dialog.getConstant(
              input -> StudySpec.at(input).filter(study -> study.chain().isRandom()).isPresent());
      return dialog
          .getEnum(Simulates.class)
          .isOneOf(Simulate.YES)
          .or(dialog.getEnum(Simulates.class).isOneOf(Simulate.AUTOMATIC).and(random));
    }
  }

  /** A field that the dialog hides for the chosen model plays no part. */
  Adjustment adjustment(StudySpec study) {
    ModelKind kind = ModelChoices.chosen(model, study);
    String entered = kind == ModelKind.COX ? ColumnChoices.chosen(entry) : null;
    return new Adjustment(
        kind,
        covariates.covariates(),
        kind == ModelKind.PROPENSITY ? target.target : Target.EVERYONE,
        entered,
        entered == null ? null : ColumnChoices.chosen(exit));
  }

  Request request(Chain chain) {
    boolean simulates =
        simulate == Simulate.YES || (simulate == Simulate.AUTOMATIC && chain.isRandom());
    return new Request(
        simulates ? simulation.simulation(RandomError.RESAMPLE) : null,
        questions.tipping.ofAnyStep(chain),
        questions.eValue.eValue());
  }
}
