package org.qbanodes.analysis.competing;

import java.util.ArrayList;
import java.util.List;
import org.qbanodes.analysis.eventtimes.ReportedTimes;
import org.qbanodes.analysis.eventtimes.Risk;

/**
 * A point of a curve at which the cumulative incidence is reported.
 *
 * @param step the curve's last up to that time; −1 if there is none
 */
public record Landmark(Curves curves, Cause cause, double time, int step, long atRisk) {

  /**
   * By cause, then group, then time.
   *
   * @param asked with none, a few round times
   */
  static List<Landmark> all(List<Curves> groups, List<Double> asked) {
    List<Double> times = asked.isEmpty() ? roundTimes(groups) : asked;
    List<Landmark> all = new ArrayList<>();
    for (Cause cause : Cause.values()) {
      for (Curves curves : groups) {
        for (double time : times) {
          if (curves.reaches(time) || !asked.isEmpty()) {
            all.add(new Landmark(curves, cause, time, curves.stepAt(time), curves.atRiskAt(time)));
          }
        }
      }
    }
    return all;
  }

  private static List<Double> roundTimes(List<Curves> groups) {
    double start = groups.stream().mapToDouble(Curves::start).min().orElseThrow();
    double end = groups.stream().mapToDouble(Curves::end).max().orElseThrow();
    return ReportedTimes.round(start, end);
  }

  boolean isReached() {
    return curves.reaches(time);
  }

  Risk risk(CauseAccuracy accuracy, double z) {
    return isReached() ? curves.risk(step, cause, accuracy, z) : Risk.MISSING;
  }
}
