package org.qbanodes.analysis.competing;

import java.util.List;
import org.qbanodes.analysis.eventtimes.BiasedModel;
import org.qbanodes.analysis.eventtimes.CorrectedFit;
import org.qbanodes.analysis.eventtimes.Risk;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;

/**
 * The corrected cumulative incidence at each landmark, in their order. One that follow-up does not
 * reach is 0 here, so that it discards no draw.
 */
record IncidenceModel(List<Landmark> landmarks, Counts counts) implements BiasedModel<Reassigned> {
  /** Sums of weights leave less than this where they should leave 0. */
  private static final double ROUNDING = 1e-12;

  @Override
  public CorrectedFit<Reassigned> fit(double[] values, int threads, Progress progress) {
    CauseAccuracy accuracy = CauseAccuracy.of(values).allowedBy(counts);
    double[] estimates = new double[landmarks.size()];
    double[] errors = new double[estimates.length];
    int lowest = -1;
    for (int i = 0; i < estimates.length; i++) {
      if (landmarks.get(i).isReached()) {
        Risk risk = landmarks.get(i).risk(accuracy, 0);
        estimates[i] = risk.value();
        errors[i] = risk.standardError();
        lowest = estimates[i] < (lowest < 0 ? -ROUNDING : estimates[lowest]) ? i : lowest;
      }
    }
    return new CorrectedFit<>(
        estimates,
        errors,
        new Reassigned(
            accuracy.count(counts, Cause.OF_INTEREST), accuracy.count(counts, Cause.OTHER)),
        lowest < 0 ? List.of() : List.of(negative(landmarks.get(lowest), estimates[lowest])));
  }

  @Override
  public void check(double[] values) {
    CauseAccuracy.of(values).allowedBy(counts);
  }

  private static Notice negative(Landmark landmark, double value) {
    boolean ofInterest = landmark.cause() == Cause.OF_INTEREST;
    return CompetingNotice.NEGATIVE_INCIDENCE.of(
        ("The corrected cumulative incidence of %s is %s at time %s in group '%s': fewer events"
                + " were recorded with that cause than misclassification alone would give.")
            .formatted(
                ofInterest ? "the cause of interest" : "other causes",
                Numbers.rounded(value, 2),
                Numbers.rounded(landmark.time(), 6),
                landmark.curves().group()),
        "With few events that can be chance. Otherwise the %s is too low for this group or period."
            .formatted(ofInterest ? "specificity" : "sensitivity"));
  }
}
