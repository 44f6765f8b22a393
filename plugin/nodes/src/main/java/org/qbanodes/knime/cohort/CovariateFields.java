package org.qbanodes.knime.cohort;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.common.InputException;
import org.qbanodes.knime.table.ColumnChoices;
import org.qbanodes.regression.Covariate;

/** The right-hand side of a regression. */
@Section(title = "Covariates")
@Layout(CovariateFields.class)
@LoadDefaultsForAbsentFields
public final class CovariateFields implements NodeParameters {

  @Widget(
      title = "Covariates",
      description =
          "A numeric column gives one term, per unit. A text column gives a term for each level but the reference. The first term is the headline.")
  @ChoicesProvider(ColumnChoices.Any.class)
  String[] columns = {};

  @Widget(
      title = "Reference levels",
      description =
          "Chooses a covariate's reference level, and makes a numeric one categorical. Otherwise the reference is the first level in alphabetical order.")
  @ArrayWidget(addButtonText = "Add reference level", elementTitle = "Categorical covariate")
  Reference[] references = {};

  @Widget(
      title = "Offset column",
      description = "Added to the linear predictor, such as setOffset after counter-matching.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  String offset = ColumnChoices.NONE;

  @LoadDefaultsForAbsentFields
  static final class Reference implements NodeParameters {

    @Widget(title = "Covariate", description = "One of the chosen covariates.")
    @ChoicesProvider(ColumnChoices.Any.class)
    String column = "";

    @Widget(
        title = "Reference level",
        description = "The level that the others are compared with. If empty, the lowest.")
    String level = "";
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
      if (categorical.put(reference.column, new Covariate(reference.column, true, reference.level))
          != null) {
        throw new InputException(
            "'" + reference.column + "' has two reference levels. Remove one.");
      }
    }
    return Arrays.stream(columns)
        .map(column -> categorical.getOrDefault(column, Covariate.of(column)))
        .toList();
  }

  public @Nullable String offset() {
    return ColumnChoices.chosen(offset);
  }
}
