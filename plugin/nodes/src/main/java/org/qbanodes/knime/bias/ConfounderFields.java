package org.qbanodes.knime.bias;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.LinkedHashMap;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.qbanodes.common.Checks;
import org.qbanodes.correction.Bias;
import org.qbanodes.correction.Form;
import org.qbanodes.correction.Step;
import org.qbanodes.knime.bias.Differs.EffectDiffers;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.table.Design;

/** An unmeasured confounder, in whichever form is chosen. */
@LoadDefaultsForAbsentFields
public final class ConfounderFields implements NodeParameters {
  private static final String PREVALENCE =
      "The share that has the confounder. Where the effect is an odds ratio, this is the share among non-cases.";
  private static final String ODDS =
      "The number with the confounder, divided by the number without it.";

  @Widget(
      title = "Its effect differs by exposure",
      description = "Effect modification: each arm has an effect of its own.")
  @ValueReference(EffectDiffers.class)
  @Effect(predicate = EffectDiffers.class, type = SHOW)
  boolean effectDiffers;

  ConfounderEffects.Effect effect = new ConfounderEffects.Effect();
  ConfounderEffects.EffectExposed effectExposed = new ConfounderEffects.EffectExposed();
  ConfounderEffects.EffectUnexposed effectUnexposed = new ConfounderEffects.EffectUnexposed();
  PrevalenceExposed prevalenceExposed = new PrevalenceExposed();
  PrevalenceUnexposed prevalenceUnexposed = new PrevalenceUnexposed();
  PrevalenceOddsExposed prevalenceOddsExposed = new PrevalenceOddsExposed();
  PrevalenceOddsUnexposed prevalenceOddsUnexposed = new PrevalenceOddsUnexposed();
  PrevalenceRatio prevalenceRatio = new PrevalenceRatio();
  PrevalenceOddsRatio prevalenceOddsRatio = new PrevalenceOddsRatio();

  @Widget(
      title = "Levels",
      description =
          "One for each level besides the reference level, with its effect against that level and its prevalence in each arm.")
  @ArrayWidget(addButtonText = "Add level", elementTitle = "Non-reference level")
  @Effect(predicate = HasLevels.class, type = SHOW)
  Level[] levels = {new Level(), new Level()};

  @Section(title = "Confounder's prevalence among the exposed", description = PREVALENCE)
  @Layout(PrevalenceExposed.class)
  @Effect(predicate = PrevalenceExposed.class, type = SHOW)
  static final class PrevalenceExposed extends ParameterGroup {
    PrevalenceExposed() {
      super(0);
    }
  }

  @Section(title = "Confounder's prevalence among the unexposed", description = PREVALENCE)
  @Layout(PrevalenceUnexposed.class)
  @Effect(predicate = PrevalenceUnexposed.class, type = SHOW)
  static final class PrevalenceUnexposed extends ParameterGroup {
    PrevalenceUnexposed() {
      super(0);
    }
  }

  @Section(title = "Odds of the confounder among the exposed", description = ODDS)
  @Layout(PrevalenceOddsExposed.class)
  @Effect(predicate = PrevalenceOddsExposed.class, type = SHOW)
  static final class PrevalenceOddsExposed extends ParameterGroup {
    PrevalenceOddsExposed() {
      super(1);
    }
  }

  @Section(title = "Odds of the confounder among the unexposed", description = ODDS)
  @Layout(PrevalenceOddsUnexposed.class)
  @Effect(predicate = PrevalenceOddsUnexposed.class, type = SHOW)
  static final class PrevalenceOddsUnexposed extends ParameterGroup {
    PrevalenceOddsUnexposed() {
      super(1);
    }
  }

  @Section(
      title = "Prevalence ratio",
      description =
          "The confounder's prevalence among the exposed, divided by that among the unexposed.")
  @Layout(PrevalenceRatio.class)
  @Effect(predicate = PrevalenceRatio.class, type = SHOW)
  static final class PrevalenceRatio extends ParameterGroup {
    PrevalenceRatio() {
      super(1);
    }
  }

  @Section(
      title = "Exposure–confounder odds ratio",
      description =
          "The odds of the confounder among the exposed, divided by those among the unexposed.")
  @Layout(PrevalenceOddsRatio.class)
  @Effect(predicate = PrevalenceOddsRatio.class, type = SHOW)
  static final class PrevalenceOddsRatio extends ParameterGroup {
    PrevalenceOddsRatio() {
      super(1);
    }
  }

  @LoadDefaultsForAbsentFields
  static final class Level implements NodeParameters {

    @Widget(
        title = "Its effect differs by exposure",
        description = "Effect modification: each arm has an effect of its own.")
    @ValueReference(EffectDiffers.class)
    @Effect(predicate = EffectDiffers.class, type = SHOW)
    boolean effectDiffers;

    ConfounderEffects.Effect effect = new ConfounderEffects.Effect();
    ConfounderEffects.EffectExposed effectExposed = new ConfounderEffects.EffectExposed();
    ConfounderEffects.EffectUnexposed effectUnexposed = new ConfounderEffects.EffectUnexposed();
    PrevalenceExposed prevalenceExposed = new PrevalenceExposed();
    PrevalenceUnexposed prevalenceUnexposed = new PrevalenceUnexposed();
  }

  static final class HasLevels implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(Method.Ref.class).isEqualTo(Form.LEVELS.name());
    }
  }

  public static boolean isOffered(Method method) {
    return method.bias() == Bias.CONFOUNDING;
  }

  public Step step(String methodId, Design design, ParameterTable table) {
    Method method = Method.of(methodId, ConfounderFields::isOffered);
    if (method.form() != Form.LEVELS) {
      return Step.of(
          method.bias(), method.form(), new StatedParameters(this).of(method, design, table));
    }
    Checks.require(
        levels.length >= 1 && levels.length <= Form.MAX_LEVELS,
        "the number of levels",
        levels.length,
        "from 1 to " + Form.MAX_LEVELS);
    Method eachLevel = new Method(Bias.CONFOUNDING, Form.PREVALENCES);
    Map<String, Parameter> parameters = new LinkedHashMap<>();
    for (int i = 0; i < levels.length; i++) {
      String prefix = "level" + (i + 1);
      new StatedParameters(levels[i])
          .of(eachLevel, design, table)
          .forEach(
              (key, value) ->
                  parameters.put(
                      prefix + Character.toUpperCase(key.charAt(0)) + key.substring(1), value));
    }
    return Step.of(method.bias(), method.form(), parameters);
  }
}
