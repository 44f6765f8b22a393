package org.qbanodes.knime.bias;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.updates.StateProvider.StateProviderInitializer;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.qbanodes.correction.Chain;
import org.qbanodes.correction.Input;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.Variable;
import org.qbanodes.correction.confounding.ConfounderLevels;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.parameter.Parameter;
import org.qbanodes.table.Design;

/**
 * Offers the keys of the parameters that the dialog shows; in a dialog without any, the Study's.
 */
final class ParameterChoices implements StringChoicesProvider {
  private final Map<String, Supplier<Boolean>> differs = new HashMap<>();
  private @Nullable Supplier<String> method;
  private Supplier<ValidationUse> use = () -> ValidationUse.NOTHING;
  private Supplier<ConfounderFields.Level[]> levels = () -> new ConfounderFields.Level[0];

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    ifPresent(() -> method = initializer.computeFromValueSupplier(Method.Ref.class));
    for (Differs box : Differs.all()) {
      ifPresent(() -> differs.put(box.key(), initializer.computeFromValueSupplier(box.getClass())));
    }
    ifPresent(() -> use = initializer.computeFromValueSupplier(ValidationUse.Ref.class));
    ifPresent(() -> levels = initializer.computeFromValueSupplier(ConfounderFields.Levels.class));
  }

  private static void ifPresent(Runnable watchField) {
    try {
      watchField.run();
    } catch (RuntimeException expected) {
      // The field is another node's. KNIME gives a provider no other way to ask.
    }
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    if (method == null) {
      return StudySpec.at(input).map(study -> ofAnyStep(study.chain())).orElse(List.of());
    }
    String id = method.get();
    return use
        .get()
        .shown(input)
        .or(() -> Method.all().filter(one -> one.id().equals(id)).findFirst())
        .stream()
        .flatMap(
            one ->
                Stream.concat(
                    ValidationDraws.of(input).stream()
                        .flatMap(draws -> draws.keys(one.validated())),
                    keys(one, Method.design(input))))
        .map(key -> new StringChoice(key, words(key)))
        .toList();
  }

  /** Those that have one value for everybody, and so can be varied. */
  private static List<StringChoice> ofAnyStep(Chain chain) {
    List<StringChoice> choices = new ArrayList<>();
    for (int number = 1; number <= chain.steps().size(); number++) {
      Step step = chain.steps().get(number - 1);
      for (String key :
          step.inputs(chain.design()).stream()
              .flatMap(input -> input.keys().stream())
              .filter(step.parameters()::containsKey)
              .toList()) {
        Parameter stated = step.parameters().get(key);
        if (!(stated instanceof Parameter.ByStratum || stated instanceof Parameter.PerPerson)) {
          choices.add(
              new StringChoice(Variable.name(number, key), "Step " + number + ": " + words(key)));
        }
      }
    }
    return choices;
  }

  private Stream<String> keys(Method chosen, Design design) {
    return chosen.correction() instanceof ConfounderLevels
        ? ConfounderFields.keys(levels.get(), design)
        : chosen.inputs(design).stream().flatMap(parameter -> keys(parameter).stream());
  }

  private List<String> keys(Input parameter) {
    boolean byGroup = differs.getOrDefault(parameter.key(), () -> true).get();
    return byGroup ? parameter.groupKeys() : List.of(parameter.key());
  }

  private static String words(String key) {
    String words =
        key.replaceAll("(?<=[a-z])(?=[A-Z\\d])|(?<=\\d)", " ")
            .toLowerCase(Locale.ROOT)
            .replace("noncases", "non-cases")
            .replaceFirst("(?<!exposed) (exposed|unexposed|cases|non-cases)$", " ($1)");
    int capitals = words.matches("[pn]pv.*") ? 3 : 1;
    return words.substring(0, capitals).toUpperCase(Locale.ROOT) + words.substring(capitals);
  }
}
