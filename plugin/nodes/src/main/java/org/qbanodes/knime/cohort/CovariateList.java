package org.qbanodes.knime.cohort;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ParameterReference;
import org.knime.node.parameters.updates.ValueProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.filter.TwinlistWidget;
import org.qbanodes.common.input.InputException;
import org.qbanodes.knime.port.StudySpec;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.knime.table.ColumnList;
import org.qbanodes.knime.table.KnownLevels;
import org.qbanodes.knime.table.LevelField;
import org.qbanodes.model.term.Covariate;

/** The covariates of a model, with their reference levels. */
@LoadDefaultsForAbsentFields
public class CovariateList implements NodeParameters {

  @Widget(
      title = "Covariates",
      description =
          "A numeric column gives one term, per unit. A text column gives a term for each level but the reference. Unless a Study names the exposure, begin with that: the first one that you include gives the headline.")
  @TwinlistWidget(excludedLabel = "Columns", includedLabel = "In the model")
  @ChoicesProvider(Chosen.class)
  @ValueReference(Chosen.class)
  String[] columns = {};

  @Widget(
      title = "Reference levels",
      description =
          "Chooses a covariate's reference level, and makes a numeric one categorical. Otherwise the reference is the first level in alphabetical order.")
  @ArrayWidget(addButtonText = "Add reference level", elementTitle = "Categorical covariate")
  Reference[] references = {};

  @LoadDefaultsForAbsentFields
  static final class Reference implements NodeParameters {

    @Widget(title = "Covariate", description = "One of the chosen covariates.")
    @ChoicesProvider(ColumnChoices.Any.class)
    @ValueReference(ColumnRef.class)
    String column = "";

    @Persistor(Level.Stored.class)
    Level level = new Level();
  }

  public List<Covariate> covariates() {
    Map<String, Covariate> categorical = new HashMap<>();
    for (Reference reference : references) {
      if (!List.of(columns).contains(reference.column)) {
        throw new InputException(
            "A reference level is given for '"
                + reference.column
                + "', which is not among the covariates. Add it there.");
      }
      if (categorical.put(
              reference.column, new Covariate(reference.column, true, reference.level.value()))
          != null) {
        throw new InputException(
            "'" + reference.column + "' has two reference levels. Remove one.");
      }
    }
    return Arrays.stream(columns)
        .map(column -> categorical.getOrDefault(column, Covariate.of(column)))
        .toList();
  }

  interface ColumnRef extends ParameterReference<String> {}

  static final class Level extends LevelField {
    @Widget(
        title = "Reference level",
        description =
            "The level that the others are compared with. If automatic, or empty, the lowest.")
    @ChoicesProvider(Picked.class)
    @ValueReference(Picked.class)
    @Effect(predicate = Picked.class, type = SHOW)
    String picked = AUTOMATIC;

    @Widget(title = "Reference level", description = "")
    @Effect(predicate = Typed.class, type = SHOW)
    String typed = "";

    @ValueProvider(Typed.class)
    @ValueReference(Typed.class)
    boolean listed;

    @Override
    public String value() {
      return shown(listed, picked, typed);
    }

    @Override
    protected void show(String value) {
      picked = orAutomatic(value);
      typed = value;
    }

    static final class Picked extends Pick {
      Picked() {
        super(KnownLevels.ofColumn(ColumnRef.class), Typed.class);
      }

      @Override
      protected String automatic() {
        return "Automatic: the lowest";
      }
    }

    static final class Typed extends Type {
      Typed() {
        super(new Picked());
      }
    }

    static final class Stored extends Key<Level> {
      Stored() {
        super("level", Level::new);
      }
    }
  }

  /** A column that has a role in the node's Study is no covariate. */
  static final class Chosen extends ColumnList {
    @Override
    protected boolean offers(NodeParametersInput input, String column) {
      return StudySpec.at(input)
          .map(StudySpec::counting)
          .filter(counting -> counting.columns().contains(column))
          .isEmpty();
    }
  }
}
