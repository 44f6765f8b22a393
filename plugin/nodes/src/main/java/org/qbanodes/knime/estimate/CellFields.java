package org.qbanodes.knime.estimate;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.knime.bias.Kind;
import org.qbanodes.knime.bias.ParameterGroup;
import org.qbanodes.knime.bias.ParameterTable;
import org.qbanodes.knime.bias.ProbabilityField;
import org.qbanodes.knime.bias.Rows;
import org.qbanodes.knime.bias.SelectedBy;

/** The probability that a person in each cell of the table was selected. */
@LoadDefaultsForAbsentFields
final class CellFields implements NodeParameters {
  private static final String PROBABILITY = "The probability that such a person is in the study.";

  @Effect(predicate = Chosen.class, type = SHOW)
  ParameterGroup<ExposedCases> exposedCases = ParameterGroup.of(new ExposedCases());

  @Effect(predicate = Chosen.class, type = SHOW)
  ParameterGroup<UnexposedCases> unexposedCases = ParameterGroup.of(new UnexposedCases());

  @Effect(predicate = Chosen.class, type = SHOW)
  ParameterGroup<ExposedNoncases> exposedNoncases = ParameterGroup.of(new ExposedNoncases());

  @Effect(predicate = Chosen.class, type = SHOW)
  ParameterGroup<UnexposedNoncases> unexposedNoncases = ParameterGroup.of(new UnexposedNoncases());

  @LoadDefaultsForAbsentFields
  static final class ExposedCases extends ProbabilityField.AboveZero {
    @Widget(title = "Exposed cases", description = PROBABILITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class UnexposedCases extends ProbabilityField.AboveZero {
    @Widget(title = "Unexposed cases", description = PROBABILITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class ExposedNoncases extends ProbabilityField.AboveZero {
    @Widget(title = "Exposed non-cases", description = PROBABILITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  @LoadDefaultsForAbsentFields
  static final class UnexposedNoncases extends ProbabilityField.AboveZero {
    @Widget(title = "Unexposed non-cases", description = PROBABILITY)
    @Layout(Rows.Head.class)
    @ChoicesProvider(Kinds.class)
    @ValueReference(Kind.Ref.class)
    Kind kind = Kind.FIXED;
  }

  static final class Chosen implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return new SelectedBy.Wanted()
          .init(dialog)
          .and(dialog.getEnum(SelectedBy.Ref.class).isOneOf(SelectedBy.PROBABILITIES));
    }
  }

  Map<String, Parameter> parameters(ParameterTable table) {
    List<String> keys = SelectedBy.PROBABILITIES.keys();
    List<ParameterGroup<?>> groups =
        List.of(exposedCases, unexposedCases, exposedNoncases, unexposedNoncases);
    Map<String, Parameter> stated = new LinkedHashMap<>();
    for (int cell = 0; cell < keys.size(); cell++) {
      stated.put(keys.get(cell), groups.get(cell).parameter(keys.get(cell), table));
    }
    return stated;
  }
}
