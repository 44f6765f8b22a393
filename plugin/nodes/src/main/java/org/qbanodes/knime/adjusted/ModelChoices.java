package org.qbanodes.knime.adjusted;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.StateProvider;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.knime.node.parameters.widget.message.TextMessage;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.table.Design;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.model.family.ModelFamily;
import org.qbanodes.model.family.ModelOption;
import org.qbanodes.model.family.Models;
import org.qbanodes.model.people.Adjustment;

/**
 * Offers the models that fit the Study's design, and marks the field that holds the choice. For a
 * cohort it also lists those that need a follow-up, and says so.
 */
final class ModelChoices implements StringChoicesProvider, ParameterReference<String> {
  /** The setting that leaves the model to the Study's headline measure. */
  static final String AUTOMATIC = "automatic";

  private static final String NEEDS_FOLLOW_UP =
      "This model needs each person's follow-up. In Contingency Table, under 'Follow-up', choose its length or a start and an end date.";

  static ModelFamily chosen(String setting, StudySpec study) {
    if (lacksFollowUp(setting, study)) {
      throw new InputException(NEEDS_FOLLOW_UP);
    }
    return setting.equals(AUTOMATIC) ? usual(study) : ModelFamily.of(setting);
  }

  private static ModelFamily usual(StudySpec study) {
    return Adjustment.usualModel(study.chain(), study.settings());
  }

  private static boolean lacksFollowUp(String key, StudySpec study) {
    return study.chain().design() == Design.COHORT
        && !fits(key, Design.COHORT)
        && fits(key, Design.PERSON_TIME);
  }

  private static boolean fits(String key, Design design) {
    return Models.fitting(design).stream().anyMatch(model -> model.key().equals(key));
  }

  /** True while a model that takes this option is chosen, by name or automatically. */
  static EffectPredicate takes(
      EffectPredicateProvider.PredicateInitializer dialog, ModelOption<?> option) {
    EffectPredicate usual =
        dialog.getConstant(
            input ->
                StudySpec.at(input)
                    .filter(study -> usual(study).options().contains(option))
                    .isPresent());
    return Models.ALL.stream()
        .filter(model -> model.options().contains(option))
        .map(model -> dialog.getString(ModelChoices.class).isEqualTo(model.key()))
        .reduce(
            dialog.getString(ModelChoices.class).isEqualTo(AUTOMATIC).and(usual),
            EffectPredicate::or);
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    Optional<StudySpec> study = StudySpec.at(input);
    List<StringChoice> choices = new ArrayList<>();
    choices.add(
        new StringChoice(
            AUTOMATIC, "Automatic" + study.map(known -> ": " + usual(known).choice()).orElse("")));
    for (ModelFamily model : Models.ALL) {
      if (study.isEmpty() || fits(model.key(), study.get().chain().design())) {
        choices.add(new StringChoice(model.key(), model.choice()));
      } else if (lacksFollowUp(model.key(), study.get())) {
        choices.add(new StringChoice(model.key(), model.choice() + ": needs follow-up"));
      }
    }
    return choices;
  }

  /** Says how to give the Study a follow-up, while the chosen model lacks one. */
  static final class Needs implements StateProvider<Optional<TextMessage.Message>> {
    private Supplier<String> model = () -> AUTOMATIC;

    @Override
    public void init(StateProviderInitializer dialog) {
      dialog.computeBeforeOpenDialog();
      model = dialog.computeFromValueSupplier(ModelChoices.class);
    }

    @Override
    public Optional<TextMessage.Message> computeState(NodeParametersInput input) {
      return StudySpec.at(input)
          .filter(study -> lacksFollowUp(model.get(), study))
          .map(
              study ->
                  new TextMessage.Message(
                      "The Study has no follow-up",
                      NEEDS_FOLLOW_UP,
                      TextMessage.MessageType.WARNING));
    }
  }
}
