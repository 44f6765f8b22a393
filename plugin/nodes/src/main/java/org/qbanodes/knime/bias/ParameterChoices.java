package org.qbanodes.knime.bias;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.StringChoicesProvider;
import org.qbanodes.correction.Input;

/** Offers the keys of the parameters that the dialog shows. */
final class ParameterChoices implements StringChoicesProvider {
  private final Map<String, Supplier<Boolean>> differs = new HashMap<>();
  private Supplier<String> method = () -> "";

  @Override
  public void init(StateProviderInitializer initializer) {
    initializer.computeBeforeOpenDialog();
    method = initializer.computeFromValueSupplier(Method.Ref.class);
    for (Differs box : Differs.all()) {
      try {
        differs.put(box.key(), initializer.computeFromValueSupplier(box.getClass()));
      } catch (RuntimeException expected) {
        // The box is another node's. KNIME gives a provider no other way to ask.
      }
    }
  }

  @Override
  public List<StringChoice> computeState(NodeParametersInput input) {
    return Method.all()
        .filter(one -> one.id().equals(method.get()))
        .flatMap(one -> one.inputs(Method.design(input)).stream())
        .flatMap(parameter -> keys(parameter).stream())
        .map(key -> new StringChoice(key, words(key)))
        .toList();
  }

  /** Each level of a confounder has a box of its own, so its effect is offered in both ways. */
  private List<String> keys(Input parameter) {
    if (parameter.key().matches("level\\dEffect")) {
      return parameter.keys();
    }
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
