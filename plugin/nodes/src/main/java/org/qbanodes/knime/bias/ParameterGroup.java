package org.qbanodes.knime.bias;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Input;
import org.qbanodes.parameter.Parameter;

/**
 * The section of a dialog for one parameter. A subclass is named after the parameter's key in
 * plans, and as a predicate it is true while the chosen method asks for that key.
 *
 * <p>The fields are the only element of a list, because KNIME resolves the references of show and
 * hide rules within a list element. So all parameters of a dialog can share one {@link
 * ParameterField} class.
 */
public abstract class ParameterGroup implements NodeParameters, EffectPredicateProvider {
  @Widget(title = "", description = "")
  @ArrayWidget(
      hasFixedSize = true,
      elementLayout = ArrayWidget.ElementLayout.HORIZONTAL_SINGLE_LINE)
  ParameterField[] given = {new ParameterField()};

  private final @Nullable Differs differs;

  protected ParameterGroup(double initial) {
    this(initial, null);
  }

  /** For a parameter whose check box says whether it differs between two groups. */
  protected ParameterGroup(double initial, @Nullable Differs differs) {
    this.differs = differs;
    given[0].value = initial;
  }

  final String key() {
    return keyOf(getClass());
  }

  static String keyOf(Class<?> type) {
    String name = type.getSimpleName();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }

  /** A refusal names the parameter by this key. */
  public final Parameter parameter(String key, ParameterTable table) {
    try {
      return given[0].parameter(table);
    } catch (InputException e) {
      throw e.in(key);
    }
  }

  @Override
  public EffectPredicate init(PredicateInitializer dialog) {
    if (differs == null) {
      return asked(dialog, input -> input.groupKeys().contains(key()));
    }
    EffectPredicate ticked = dialog.getBoolean(differs.getClass()).isTrue();
    return asked(dialog, input -> input.keys().contains(key()))
        .and(key().equals(differs.key()) ? ticked.negate() : ticked);
  }

  /** Within a confounder's level there is no method to choose, and all is asked for. */
  static EffectPredicate asked(PredicateInitializer dialog, Predicate<Input> test) {
    return dialog.isMissing(Method.Ref.class)
        ? dialog.getConstant(input -> true)
        : Method.chosen(dialog, (method, design) -> method.inputs(design).stream().anyMatch(test));
  }
}
