package org.qbanodes.knime.adjusted;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.qbanodes.common.input.Keyed;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.model.equation.ModelKind;
import org.qbanodes.model.people.UsualModel;

/** Offers the models that fit the Study's design, and marks the field that holds the choice. */
final class ModelChoices implements StringChoicesProvider, ParameterReference<String> {
  /** The setting that leaves the model to the Study's headline measure. */
  static final String AUTOMATIC = "automatic";

  static ModelKind chosen(String setting, StudySpec study) {
    return setting.equals(AUTOMATIC)
        ? usual(study)
        : Keyed.parse(ModelKind.class, "model", setting);
  }

  private static ModelKind usual(StudySpec study) {
    return UsualModel.of(study.chain(), study.settings());
  }

  /** True while this model is chosen, by name or automatically. */
  static EffectPredicate is(EffectPredicateProvider.PredicateInitializer dialog, ModelKind model) {
    EffectPredicate usual =
        dialog.getConstant(
            input -> StudySpec.at(input).filter(study -> usual(study) == model).isPresent());
    return dialog
        .getString(ModelChoices.class)
        .isEqualTo(model.key())
        .or(dialog.getString(ModelChoices.class).isEqualTo(AUTOMATIC).and(usual));
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    Optional<StudySpec> study = StudySpec.at(input);
    String automatic = "Automatic" + study.map(known -> ": " + label(usual(known))).orElse("");
    return Stream.concat(
            Stream.of(new StringChoice(AUTOMATIC, automatic)),
            Stream.of(ModelKind.values())
                .filter(
                    model ->
                        study.isEmpty() || !model.measures(study.get().chain().design()).isEmpty())
                .map(model -> new StringChoice(model.key(), label(model))))
        .toList();
  }

  private static String label(ModelKind model) {
    return switch (model) {
      case LOGISTIC -> "Logistic (odds ratio)";
      case MODIFIED_POISSON -> "Modified Poisson (risk ratio)";
      case POISSON -> "Poisson (rate ratio)";
      case COX -> "Cox (hazard ratio)";
      case PROPENSITY -> "Propensity weights";
    };
  }
}
