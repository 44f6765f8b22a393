package org.qbanodes.knime.psa;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.persistence.Persistor;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.knime.node.parameters.widget.number.NumberInputWidget;
import org.knime.node.parameters.widget.text.TextInputWidget;
import org.qbanodes.input.Checks;
import org.qbanodes.knime.node.SeedFields;
import org.qbanodes.knime.node.Ticked;
import org.qbanodes.knime.number.IterationsText;
import org.qbanodes.knime.number.Limits;
import org.qbanodes.knime.number.NumberPattern;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;

@LoadDefaultsForAbsentFields
final class PsaSamplerParameters implements NodeParameters {
  enum ErrorMethod {
    @Label(
        value = "Resample",
        description =
            "Redraws the observed counts, and runs the whole chain on the redrawn table. Its intervals cover best.")
    RESAMPLE(RandomError.RESAMPLE),
    @Label(
        value = "Conventional",
        description = "Adds the observed estimate's standard error (Lash, Fox and Fink 2009).")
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

  @Widget(title = "Iterations", description = "For each scenario; from 100 to 100 million.")
  @Persistor(IterationsText.class)
  @TextInputWidget(patternValidation = NumberPattern.Iterations.class)
  String iterations = IterationsText.DEFAULT;

  SeedFields seed = new SeedFields();

  @Widget(
      title = "Random error",
      description = "How sampling error is added to the systematic error.")
  @ValueSwitchWidget
  ErrorMethod randomError = ErrorMethod.RESAMPLE;

  @Widget(
      title = "Compare with a threshold",
      description =
          "Also reports the share of draws on each side of a value of the headline measure.")
  @ValueReference(HasThreshold.class)
  boolean useThreshold;

  @Widget(title = "Threshold", description = "Such as the smallest effect that would matter.")
  @Effect(predicate = HasThreshold.class, type = SHOW)
  double threshold = 1;

  @Widget(
      title = "Keep the draws",
      description =
          "Puts out a row for each iteration, with every parameter. Writing them takes much longer than simulating.")
  boolean keepDraws;

  @Widget(
      title = "Threads (0 for all that KNIME allows)",
      description = "The result does not depend on their number.",
      advanced = true)
  @NumberInputWidget(minValidation = Limits.AtLeastZero.class)
  int threads;

  static final class HasThreshold extends Ticked {}

  SimulationSettings simulation() {
    Checks.require(threads >= 0, "threads", threads, "0 or more");
    return new SimulationSettings(
        IterationsText.count(iterations),
        seed.seed(),
        randomError.method,
        useThreshold ? threshold : null);
  }
}
