package org.qbanodes.knime.cohort;

import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.qbanodes.knime.table.ColumnChoices;

/** The right-hand side of a regression. */
@Section(title = "Covariates")
@Layout(CovariateFields.class)
@LoadDefaultsForAbsentFields
public final class CovariateFields extends CovariateList {

  @Widget(
      title = "Offset column",
      description = "Added to the linear predictor, such as setOffset after counter-matching.")
  @ChoicesProvider(ColumnChoices.NumericOrNone.class)
  String offset = ColumnChoices.NONE;

  public @Nullable String offset() {
    return ColumnChoices.chosen(offset);
  }
}
