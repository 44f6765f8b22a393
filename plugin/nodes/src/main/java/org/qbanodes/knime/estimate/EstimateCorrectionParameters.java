package org.qbanodes.knime.estimate;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.NodeParametersInput;
import org.knime.node.parameters.Widget;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.layout.VerticalLayout;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.knime.node.parameters.updates.EffectPredicate;
import org.knime.node.parameters.updates.EffectPredicateProvider;
import org.knime.node.parameters.updates.ValueReference;
import org.knime.node.parameters.widget.choices.ChoicesProvider;
import org.knime.node.parameters.widget.choices.Label;
import org.knime.node.parameters.widget.choices.StringChoice;
import org.knime.node.parameters.widget.choices.ValueSwitchWidget;
import org.qbanodes.correction.Bias;
import org.qbanodes.correction.Form;
import org.qbanodes.correction.Step;
import org.qbanodes.knime.bias.ConfounderFields;
import org.qbanodes.knime.bias.Method;
import org.qbanodes.knime.bias.ParameterGroup;
import org.qbanodes.knime.bias.ParameterTable;
import org.qbanodes.knime.bias.StepFields;
import org.qbanodes.knime.node.SeedFields;
import org.qbanodes.knime.node.Ticked;
import org.qbanodes.knime.table.EstimateColumns;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

@LoadDefaultsForAbsentFields
final class EstimateCorrectionParameters implements NodeParameters {
  private static final String NO_CONFOUNDER = "NONE";

  enum Scale {
    @Label(value = "Ratio", description = "For risk, odds, rate and hazard ratios.")
    RATIO,
    @Label("Risk difference")
    RD,
    @Label("Rate difference")
    IRD
  }

  @Widget(
      title = "Confidence level",
      description =
          "That of the input's limits, and of the intervals that are put out: 0.95 for 95%.")
  double confidence = 0.95;

  @Widget(
      title = "Correct for selection",
      description = "Divides each ratio by a selection factor.")
  @ValueReference(Selects.class)
  boolean selection;

  @Widget(
      title = "Confounder is given by",
      description =
          "What you know of how the confounder is spread over the exposed and the unexposed.")
  @ChoicesProvider(Methods.class)
  @ValueReference(Method.Ref.class)
  String method = Form.PREVALENCES.name();

  @Widget(
      title = "Measure of its effect",
      description = "A ratio corrects ratios, and a difference corrects differences of its kind.")
  @ValueSwitchWidget
  @Effect(predicate = Confounds.class, type = SHOW)
  Scale scale = Scale.RATIO;

  Columns columns = new Columns();
  Factor factor = new Factor();
  ConfounderFields confounder = new ConfounderFields();
  StepFields step = new StepFields();
  Simulating simulation = new Simulating();
  Seed seed = new Seed();

  @Section(title = "Table of estimates")
  @Layout(Columns.class)
  @LoadDefaultsForAbsentFields
  static final class Columns extends EstimateColumns {}

  @Section(
      title = "Selection factor",
      description = "The observed ratio, divided by the true ratio.")
  @Layout(Factor.class)
  @Effect(predicate = Selects.class, type = SHOW)
  static final class Factor extends ParameterGroup {
    Factor() {
      super(1);
    }
  }

  @Section(title = "Simulation")
  @Layout(Simulating.class)
  @LoadDefaultsForAbsentFields
  static final class Simulating implements NodeParameters {

    @Widget(
        title = "Simulate",
        description =
            "Draws from the parameters' distributions, and adds the random error that each interval implies. Otherwise a distribution is taken at its median.")
    @ValueReference(Simulates.class)
    boolean enabled;

    @Widget(title = "Iterations", description = "For each estimate and scenario.")
    @Effect(predicate = Simulates.class, type = SHOW)
    int iterations = (int) SimulationSettings.DEFAULT_ITERATIONS;
  }

  /** In a layout of its own, so that this rule holds on top of the fields' own. */
  @VerticalLayout
  @Layout(Seed.class)
  @Effect(predicate = Simulates.class, type = SHOW)
  @LoadDefaultsForAbsentFields
  static final class Seed extends SeedFields {}

  static final class Selects extends Ticked {}

  static final class Simulates extends Ticked {}

  static final class Confounds implements EffectPredicateProvider {
    @Override
    public EffectPredicate init(PredicateInitializer dialog) {
      return dialog.getString(Method.Ref.class).isEqualTo(NO_CONFOUNDER).negate();
    }
  }

  static final class Methods extends Method.Choices {
    Methods() {
      super(ConfounderFields::isOffered);
    }

    @Override
    public List<StringChoice> computeState(NodeParametersInput input) {
      return Stream.concat(
              super.computeState(input).stream(),
              Stream.of(new StringChoice(NO_CONFOUNDER, "No confounder")))
          .toList();
    }
  }

  List<Step> steps(ParameterTable table) {
    List<Step> steps = new ArrayList<>();
    if (selection) {
      steps.add(
          Step.of(
              Bias.SELECTION,
              Form.SELECTION_FACTOR,
              Map.of("factor", factor.parameter("factor", table))));
    }
    if (!method.equals(NO_CONFOUNDER)) {
      Measure measure = scale == Scale.RATIO ? Measure.RR : Measure.valueOf(scale.name());
      steps.add(confounder.step(method, Design.COHORT, table).withMeasure(measure));
    }
    if (!steps.isEmpty()) {
      steps.add(step.complete(steps.remove(steps.size() - 1)));
    }
    return steps;
  }

  /** Null for no simulation. */
  @Nullable SimulationSettings psa() {
    return simulation.enabled
        ? new SimulationSettings(simulation.iterations, seed.seed(), RandomError.CONVENTIONAL, null)
        : null;
  }
}
