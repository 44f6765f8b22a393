package org.qbanodes.knime.eventtimes;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidgetValidation.PatternValidation;
import org.qbanodes.analysis.eventtimes.Drawing;
import org.qbanodes.bias.parameter.NamedParameters;
import org.qbanodes.knime.node.SeedFields;
import org.qbanodes.knime.number.IterationsText;

/** How an analysis of event times draws at random. */
@Section(title = "Simulation")
@Layout(DrawingFields.class)
@LoadDefaultsForAbsentFields
public final class DrawingFields implements NodeParameters {
  @Widget(
      title = "Iterations, if a parameter is a distribution",
      description =
          "Each draws the parameters anew. For each scenario; from 100 to a million. With numbers and lists alone they are not used.")
  @Persistor(IterationsText.class)
  @TextInputWidget(patternValidation = Iterations.class)
  String iterations = Integer.toString(Drawing.DEFAULT_ITERATIONS);

  SeedFields seed = new SeedFields();

  static final class Iterations extends PatternValidation {
    @Override
    protected String getPattern() {
      return "\\s*([1-9]\\d{2,5}|1000000)\\s*";
    }

    @Override
    public String getErrorMessage() {
      return "From 100 to a million, in digits alone, such as 10000.";
    }
  }

  /** Without a fixed seed, each call chooses another. */
  public Drawing drawing(NamedParameters parameters, int threads) {
    return Drawing.of(
        parameters.isRandom() ? IterationsText.count(iterations) : null, seed.seed(), threads);
  }
}
