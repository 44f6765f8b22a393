package org.qbanodes.knime.evalue;

import org.qbanodes.analysis.StudyResult;
import org.qbanodes.input.InputException;
import org.qbanodes.knime.node.Configuration;
import org.qbanodes.knime.node.Execution;
import org.qbanodes.knime.node.NodeInfo;
import org.qbanodes.knime.node.Port;
import org.qbanodes.knime.node.QbaNodeFactory;
import org.qbanodes.published.EValue;
import org.qbanodes.published.EValues;
import org.qbanodes.report.Views;

/** E-values of a Study, or of a table of estimates. */
public final class EValueNodeFactory extends QbaNodeFactory<EValueParameters> {
  public EValueNodeFactory() {
    super(
        EValueParameters.class,
        NodeInfo.named("E-Value")
            .summary(
                "How strong an unmeasured confounder would have to be to explain a result away.")
            .introduction(
                """
        The E-value (VanderWeele and Ding 2017) is the least risk ratio that a confounder would need with \
        both the exposure and the outcome. It is given for the estimate and for the limit nearer to the true \
        value. The far limit has none, since the interval reaches the true value as soon as the near one does.

        Connect either a table of estimates or a Study.

        The flow variables qba.eValue and qba.eValueInterval, with qba.measure, qba.estimate, qba.lower and \
        qba.upper, are those of the table's first row, or of the Study after its last step.""")
            .inputs(
                Port.optionalTable(
                    "Estimates", "Published estimates, or the terms of a regression node."),
                Port.optionalStudy("Observed or corrected, in place of the table."))
            .outputs(
                Port.table(
                    "E-values",
                    "A row for each estimate, with a note on what is missing or assumed."))
            .view("The curve of confounder strengths that would explain the result away.")
            .keywords("evalue", "unmeasured confounding", "sensitivity analysis", "VanderWeele")
            .build());
  }

  @Override
  public void configure(EValueParameters settings, Configuration node) {
    if (node.optionalTable(0).isPresent() == node.optionalStudy(1).isPresent()) {
      throw new InputException("Connect either a table of estimates or a Study, and not both.");
    }
    settings.options();
    node.optionalTable(0).ifPresent(settings.columns::locate);
    node.announce(EValue.COLUMNS);
    node.variables().headline().number("eValue", Double.NaN).number("eValueInterval", Double.NaN);
  }

  @Override
  public void execute(EValueParameters settings, Execution node) {
    EValues result =
        node.optionalStudy(1).isPresent()
            ? EValues.of(StudyResult.of(node.study(1).study(), node.progress()), settings.options())
            : EValues.of(settings.columns.read(node.table(0), node.progress()), settings.options());
    EValue headline = result.headline();
    node.put(result.table());
    node.warn(result.warnings());
    node.variables()
        .headline(headline.estimate())
        .number("eValue", headline.ofEstimate())
        .number("eValueInterval", headline.ofInterval());
    node.show(Views.eValues(result));
  }
}
