package org.qbanodes.knime.selection;

import static org.knime.node.parameters.updates.Effect.EffectType.SHOW;

import org.knime.node.parameters.NodeParameters;
import org.knime.node.parameters.layout.Layout;
import org.knime.node.parameters.layout.Section;
import org.knime.node.parameters.migration.LoadDefaultsForAbsentFields;
import org.knime.node.parameters.updates.Effect;
import org.qbanodes.knime.bias.ParameterGroup;

/** Selection, told by the group that was not selected. */
@LoadDefaultsForAbsentFields
final class UnselectedFields implements NodeParameters {
  private static final String ADDED = "Not in the study, and added back to it.";
  private static final String ODDS = "The exposed, divided by the unexposed.";

  UnselectedExposedCases unselectedExposedCases = new UnselectedExposedCases();
  UnselectedUnexposedCases unselectedUnexposedCases = new UnselectedUnexposedCases();
  UnselectedExposedNoncases unselectedExposedNoncases = new UnselectedExposedNoncases();
  UnselectedUnexposedNoncases unselectedUnexposedNoncases = new UnselectedUnexposedNoncases();
  UnselectedExposedTime unselectedExposedTime = new UnselectedExposedTime();
  UnselectedUnexposedTime unselectedUnexposedTime = new UnselectedUnexposedTime();
  UnselectedExposureOdds unselectedExposureOdds = new UnselectedExposureOdds();
  UnselectedExposureOddsCases unselectedExposureOddsCases = new UnselectedExposureOddsCases();
  UnselectedExposureOddsNoncases unselectedExposureOddsNoncases =
      new UnselectedExposureOddsNoncases();
  UnselectedUnexposedRisk unselectedUnexposedRisk = new UnselectedUnexposedRisk();
  UnselectedRiskRatio unselectedRiskRatio = new UnselectedRiskRatio();

  @Section(title = "Unselected exposed cases", description = ADDED)
  @Layout(UnselectedExposedCases.class)
  @Effect(predicate = UnselectedExposedCases.class, type = SHOW)
  static final class UnselectedExposedCases extends ParameterGroup {
    UnselectedExposedCases() {
      super(0);
    }
  }

  @Section(title = "Unselected unexposed cases", description = ADDED)
  @Layout(UnselectedUnexposedCases.class)
  @Effect(predicate = UnselectedUnexposedCases.class, type = SHOW)
  static final class UnselectedUnexposedCases extends ParameterGroup {
    UnselectedUnexposedCases() {
      super(0);
    }
  }

  @Section(title = "Unselected exposed non-cases", description = ADDED)
  @Layout(UnselectedExposedNoncases.class)
  @Effect(predicate = UnselectedExposedNoncases.class, type = SHOW)
  static final class UnselectedExposedNoncases extends ParameterGroup {
    UnselectedExposedNoncases() {
      super(0);
    }
  }

  @Section(title = "Unselected unexposed non-cases", description = ADDED)
  @Layout(UnselectedUnexposedNoncases.class)
  @Effect(predicate = UnselectedUnexposedNoncases.class, type = SHOW)
  static final class UnselectedUnexposedNoncases extends ParameterGroup {
    UnselectedUnexposedNoncases() {
      super(0);
    }
  }

  @Section(title = "Unselected exposed person-time", description = ADDED)
  @Layout(UnselectedExposedTime.class)
  @Effect(predicate = UnselectedExposedTime.class, type = SHOW)
  static final class UnselectedExposedTime extends ParameterGroup {
    UnselectedExposedTime() {
      super(0);
    }
  }

  @Section(title = "Unselected unexposed person-time", description = ADDED)
  @Layout(UnselectedUnexposedTime.class)
  @Effect(predicate = UnselectedUnexposedTime.class, type = SHOW)
  static final class UnselectedUnexposedTime extends ParameterGroup {
    UnselectedUnexposedTime() {
      super(0);
    }
  }

  @Section(title = "Exposure odds among the unselected", description = ODDS)
  @Layout(UnselectedExposureOdds.class)
  @Effect(predicate = UnselectedExposureOdds.class, type = SHOW)
  static final class UnselectedExposureOdds extends ParameterGroup {
    UnselectedExposureOdds() {
      super(1);
    }
  }

  @Section(title = "Exposure odds among unselected cases", description = ODDS)
  @Layout(UnselectedExposureOddsCases.class)
  @Effect(predicate = UnselectedExposureOddsCases.class, type = SHOW)
  static final class UnselectedExposureOddsCases extends ParameterGroup {
    UnselectedExposureOddsCases() {
      super(1);
    }
  }

  @Section(title = "Exposure odds among unselected non-cases", description = ODDS)
  @Layout(UnselectedExposureOddsNoncases.class)
  @Effect(predicate = UnselectedExposureOddsNoncases.class, type = SHOW)
  static final class UnselectedExposureOddsNoncases extends ParameterGroup {
    UnselectedExposureOddsNoncases() {
      super(1);
    }
  }

  @Section(
      title = "Risk of the unselected unexposed",
      description = "The share of them who are cases.")
  @Layout(UnselectedUnexposedRisk.class)
  @Effect(predicate = UnselectedUnexposedRisk.class, type = SHOW)
  static final class UnselectedUnexposedRisk extends ParameterGroup {
    UnselectedUnexposedRisk() {
      super(0);
    }
  }

  @Section(title = "Risk ratio among the unselected", description = "Exposed against unexposed.")
  @Layout(UnselectedRiskRatio.class)
  @Effect(predicate = UnselectedRiskRatio.class, type = SHOW)
  static final class UnselectedRiskRatio extends ParameterGroup {
    UnselectedRiskRatio() {
      super(1);
    }
  }
}
