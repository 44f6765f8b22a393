package org.qbanodes.analysis.competing;

import java.util.List;
import org.qbanodes.analysis.eventtimes.CorrectedTerms;
import org.qbanodes.analysis.eventtimes.CumulativeIncidence;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.analysis.eventtimes.Scenario;
import org.qbanodes.common.number.Normal;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.simulation.ErrorStage;
import org.qbanodes.simulation.ScenarioResult;

/** The cumulative incidences, before and after the correction. */
public record Incidences(
    CorrectedTerms<Reassigned> corrected, List<Curves> groups, List<Landmark> landmarks)
    implements CumulativeIncidence<Landmark, Reassigned> {
  public Incidences {
    groups = List.copyOf(groups);
    landmarks = List.copyOf(landmarks);
  }

  public List<Scenario<Reassigned>> scenarios() {
    return corrected.scenarios();
  }

  /** A curve at one of its steps, as recorded. */
  public Risk uncorrected(Curves curves, Cause cause, int step) {
    return curves.risk(step, cause, CauseAccuracy.PERFECT, z());
  }

  /** With each distribution at its median; missing if the scenario is impossible. */
  public Risk corrected(Curves curves, Cause cause, int step, Scenario<?> scenario) {
    return scenario.isPossible()
        ? curves.risk(step, cause, CauseAccuracy.of(scenario.values()), z())
        : Risk.MISSING;
  }

  @Override
  public Risk uncorrected(Landmark landmark) {
    return landmark.risk(CauseAccuracy.PERFECT, z());
  }

  @Override
  public Risk corrected(Landmark landmark, Scenario<Reassigned> scenario) {
    return scenario.isPossible()
        ? landmark.risk(CauseAccuracy.of(scenario.values()), z())
        : Risk.MISSING;
  }

  @Override
  public Risk simulated(Landmark landmark, Scenario<?> scenario, ErrorStage stage) {
    ScenarioResult simulation = scenario.simulation();
    if (simulation == null || !landmark.isReached()) {
      return Risk.MISSING;
    }
    Estimate risk = simulation.summary(stage, landmarks.indexOf(landmark)).estimate();
    return Risk.bounded(risk.value(), Double.NaN, risk.lower(), risk.upper());
  }

  private double z() {
    return Normal.critical(corrected.confidence());
  }
}
