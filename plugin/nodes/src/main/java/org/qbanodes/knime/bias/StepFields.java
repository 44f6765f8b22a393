package org.qbanodes.knime.bias;

import java.util.Arrays;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.array.ArrayWidget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.text.TextAreaWidget;
import org.qbanodes.correction.Step;
import org.qbanodes.parameter.Correlation;

/** What every correction has besides its parameters. */
@Section(title = "Correlations and justification")
@Layout(StepFields.class)
@LoadDefaultsForAbsentFields
public final class StepFields implements NodeParameters {

  @Widget(
      title = "Correlations",
      description =
          "Joins pairs of this node's distributions by a Gaussian copula, such as the sensitivities among cases and among non-cases.")
  @ArrayWidget(addButtonText = "Add correlation", elementTitle = "Correlation")
  Pair[] correlations = {};

  @Widget(
      title = "Justification",
      description =
          "Why these values: the validation study, paper or judgement behind them. It goes into the report and the plan.")
  @TextAreaWidget
  String note = "";

  @LoadDefaultsForAbsentFields
  static final class Pair implements NodeParameters {

    @Widget(title = "First parameter", description = "One that is given as a distribution.")
    @ChoicesProvider(ParameterChoices.class)
    String first = "";

    @Widget(title = "Second parameter", description = "Another that is given as a distribution.")
    @ChoicesProvider(ParameterChoices.class)
    String second = "";

    @Widget(title = "Correlation (rho)", description = "Between −1 and 1, on the normal scale.")
    double rho = 0.8;
  }

  public Step complete(Step step) {
    return step.withNote(note)
        .withCorrelations(
            Arrays.stream(correlations)
                .map(pair -> new Correlation(pair.first, pair.second, pair.rho))
                .toList());
  }
}
