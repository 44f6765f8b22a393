package org.qbanodes.knime.simex;

import org.knime.core.data.DataTableSpec;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.qbanodes.analysis.simex.SimexSettings;
import org.qbanodes.knime.bias.ParameterTable;
import org.qbanodes.knime.cohort.CovariateFields;
import org.qbanodes.knime.cox.CoxFields;
import org.qbanodes.knime.cox.WeightFields;
import org.qbanodes.knime.eventtimes.MonteCarloFields;
import org.qbanodes.knime.table.RowFields;

@LoadDefaultsForAbsentFields
final class MeasurementErrorParameters extends CoxFields {
  ErrorFields errors = new ErrorFields();

  CovariateFields covariates = new CovariateFields();
  MonteCarloFields simulation = new MonteCarloFields();

  Weights weights = new Weights();

  RowFields.OrEmpty reading = new RowFields.OrEmpty();

  @Section(title = "Weights and variance")
  @Layout(Weights.class)
  @LoadDefaultsForAbsentFields
  static final class Weights extends WeightFields {}

  SimexSettings settings(DataTableSpec spec, ParameterTable table) {
    return errors.settings(model(covariates, weights.design(), spec), table);
  }
}
