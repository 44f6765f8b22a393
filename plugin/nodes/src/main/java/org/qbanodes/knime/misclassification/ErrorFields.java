package org.qbanodes.knime.misclassification;

import java.util.Map;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Step;
import org.qbanodes.knime.bias.ParameterGroup;
import org.qbanodes.knime.bias.ParameterTable;
import org.qbanodes.parameter.Parameter;

/** One cell of the 4 × 4 matrix, off its diagonal. */
@LoadDefaultsForAbsentFields
final class ErrorFields implements NodeParameters {
  /** In the order of {@link Design#cellNames}. */
  enum Cell {
    @Label("Exposed cases")
    EXPOSED_CASES,
    @Label("Unexposed cases")
    UNEXPOSED_CASES,
    @Label("Exposed non-cases")
    EXPOSED_NONCASES,
    @Label("Unexposed non-cases")
    UNEXPOSED_NONCASES
  }

  @Widget(title = "Those who truly are", description = "The true cell.")
  Cell truth = Cell.UNEXPOSED_NONCASES;

  @Widget(title = "Are observed as", description = "The cell in which they are counted by mistake.")
  Cell observed = Cell.EXPOSED_CASES;

  Probability probability = new Probability();

  @Section(
      title = "Probability",
      description = "The share of the true cell that is observed in the other.")
  @Layout(Probability.class)
  static final class Probability extends ParameterGroup {
    Probability() {
      super(0);
    }
  }

  void addTo(Map<String, Parameter> parameters, ParameterTable table) {
    String key = Step.errorKey(truth.ordinal(), observed.ordinal());
    if (truth == observed) {
      throw new InputException(
          key + " is no error. Remove it: those observed rightly are what the errors leave.");
    }
    if (parameters.put(key, probability.parameter(key, table)) != null) {
      throw new InputException(key + " is given twice. Remove one.");
    }
  }
}
