package org.qbanodes.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.StratifiedAnalysis;
import org.qbanodes.analysis.TippingPoint;
import org.qbanodes.published.EValue.Options;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.study.Study;

/**
 * A study, and the analyses to run on it.
 *
 * @param title the user's own; may be empty
 * @param psa null for no simulation
 * @param eValue null for no E-values
 */
public record Plan(
    String title,
    Study study,
    @Nullable SimulationSettings psa,
    StratifiedAnalysis.Options mantelHaenszel,
    List<TippingPoint> tippingPoints,
    @Nullable Options eValue) {

  /** The format that is written. Every earlier one is read. */
  public static final int VERSION = 1;

  public Plan {
    tippingPoints = List.copyOf(tippingPoints);
    tippingPoints.forEach(question -> question.check(study.chain()));
    if (psa != null) {
      psa.check(study.chain());
    }
  }

  /** The study alone. */
  public static Plan of(Study study) {
    return new Plan("", study, null, StratifiedAnalysis.Options.DEFAULT, List.of(), null);
  }

  public Plan withPsa(@Nullable SimulationSettings value) {
    return new Plan(title, study, value, mantelHaenszel, tippingPoints, eValue);
  }
}
