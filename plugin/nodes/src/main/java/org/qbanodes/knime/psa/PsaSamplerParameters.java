package org.qbanodes.knime.psa;

import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.qbanodes.knime.node.SimulationFields;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;

@LoadDefaultsForAbsentFields
final class PsaSamplerParameters extends SimulationFields {
  enum ErrorMethod {
    @Label(
        value = "Resample",
        description =
            "Redraws the recorded counts, and runs the whole chain on the redrawn table. Its intervals cover best.")
    RESAMPLE(RandomError.RESAMPLE),
    @Label(
        value = "Conventional",
        description = "Adds the uncorrected estimate's standard error (Lash, Fox and Fink 2009).")
    CONVENTIONAL(RandomError.CONVENTIONAL),
    @Label(
        value = "Reclassify",
        description =
            "Moves people between cells by binomial draws (Fox, MacLehose and Lash 2023). Not every chain can have it.")
    RECLASSIFY(RandomError.RECLASSIFY);

    private final RandomError method;

    ErrorMethod(RandomError method) {
      this.method = method;
    }
  }

  @Widget(
      title = "Random error",
      description = "How sampling error is added to the systematic error.")
  @ValueSwitchWidget
  ErrorMethod randomError = ErrorMethod.RESAMPLE;

  @Widget(
      title = "Keep the draws",
      description =
          "Puts out a row for each iteration, with every parameter. Writing them takes much longer than simulating.")
  boolean keepDraws;

  SimulationSettings simulation() {
    return simulation(randomError.method);
  }
}
