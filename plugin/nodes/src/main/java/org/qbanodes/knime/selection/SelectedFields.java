package org.qbanodes.knime.selection;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.qbanodes.knime.bias.ParameterGroup;

/** Selection, told by who was selected. */
@LoadDefaultsForAbsentFields
final class SelectedFields implements NodeParameters {
  private static final String PROBABILITY =
      "The probability that such a member of the source population is in the study.";
  private static final String TIME =
      "The share of the source population's person-time that is in the study.";
  private static final String RISKS =
      "The risk among the selected, divided by that among the unselected.";

  Population population = new Population();
  ExposedCases exposedCases = new ExposedCases();
  UnexposedCases unexposedCases = new UnexposedCases();
  ExposedNoncases exposedNoncases = new ExposedNoncases();
  UnexposedNoncases unexposedNoncases = new UnexposedNoncases();
  ExposedTime exposedTime = new ExposedTime();
  UnexposedTime unexposedTime = new UnexposedTime();
  Exposed exposed = new Exposed();
  Unexposed unexposed = new Unexposed();
  Factor factor = new Factor();
  SelectedRiskRatioExposed selectedRiskRatioExposed = new SelectedRiskRatioExposed();
  SelectedRiskRatioUnexposed selectedRiskRatioUnexposed = new SelectedRiskRatioUnexposed();

  @Section(
      title = "Size of the source population",
      description = "The selected and the unselected together.")
  @Layout(Population.class)
  @Effect(predicate = Population.class, type = SHOW)
  static final class Population extends ParameterGroup {
    Population() {
      super(0);
    }
  }

  @Section(title = "Selection of exposed cases", description = PROBABILITY)
  @Layout(ExposedCases.class)
  @Effect(predicate = ExposedCases.class, type = SHOW)
  static final class ExposedCases extends ParameterGroup {
    ExposedCases() {
      super(1);
    }
  }

  @Section(title = "Selection of unexposed cases", description = PROBABILITY)
  @Layout(UnexposedCases.class)
  @Effect(predicate = UnexposedCases.class, type = SHOW)
  static final class UnexposedCases extends ParameterGroup {
    UnexposedCases() {
      super(1);
    }
  }

  @Section(title = "Selection of exposed non-cases", description = PROBABILITY)
  @Layout(ExposedNoncases.class)
  @Effect(predicate = ExposedNoncases.class, type = SHOW)
  static final class ExposedNoncases extends ParameterGroup {
    ExposedNoncases() {
      super(1);
    }
  }

  @Section(title = "Selection of unexposed non-cases", description = PROBABILITY)
  @Layout(UnexposedNoncases.class)
  @Effect(predicate = UnexposedNoncases.class, type = SHOW)
  static final class UnexposedNoncases extends ParameterGroup {
    UnexposedNoncases() {
      super(1);
    }
  }

  @Section(title = "Selection of exposed person-time", description = TIME)
  @Layout(ExposedTime.class)
  @Effect(predicate = ExposedTime.class, type = SHOW)
  static final class ExposedTime extends ParameterGroup {
    ExposedTime() {
      super(1);
    }
  }

  @Section(title = "Selection of unexposed person-time", description = TIME)
  @Layout(UnexposedTime.class)
  @Effect(predicate = UnexposedTime.class, type = SHOW)
  static final class UnexposedTime extends ParameterGroup {
    UnexposedTime() {
      super(1);
    }
  }

  @Section(title = "Selection of all the exposed", description = PROBABILITY)
  @Layout(Exposed.class)
  @Effect(predicate = Exposed.class, type = SHOW)
  static final class Exposed extends ParameterGroup {
    Exposed() {
      super(1);
    }
  }

  @Section(title = "Selection of all the unexposed", description = PROBABILITY)
  @Layout(Unexposed.class)
  @Effect(predicate = Unexposed.class, type = SHOW)
  static final class Unexposed extends ParameterGroup {
    Unexposed() {
      super(1);
    }
  }

  @Section(
      title = "Selection factor",
      description = "The observed ratio, divided by the true ratio.")
  @Layout(Factor.class)
  @Effect(predicate = Factor.class, type = SHOW)
  static final class Factor extends ParameterGroup {
    Factor() {
      super(1);
    }
  }

  @Section(title = "Selected ÷ unselected risk among the exposed", description = RISKS)
  @Layout(SelectedRiskRatioExposed.class)
  @Effect(predicate = SelectedRiskRatioExposed.class, type = SHOW)
  static final class SelectedRiskRatioExposed extends ParameterGroup {
    SelectedRiskRatioExposed() {
      super(1);
    }
  }

  @Section(title = "Selected ÷ unselected risk among the unexposed", description = RISKS)
  @Layout(SelectedRiskRatioUnexposed.class)
  @Effect(predicate = SelectedRiskRatioUnexposed.class, type = SHOW)
  static final class SelectedRiskRatioUnexposed extends ParameterGroup {
    SelectedRiskRatioUnexposed() {
      super(1);
    }
  }
}
