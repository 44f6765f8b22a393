package org.qbanodes.competing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.qbanodes.competing.Curves.Risk;

/**
 * A point of a curve at which the cumulative incidence is reported.
 *
 * @param step the curve's last up to that time; −1 if there is none
 */
public record Landmark(Curves curves, Cause cause, double time, int step, long atRisk) {
  private static final int ROUND_TIMES = 5;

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

  /** Multiples of 1, 2 or 5 times a power of ten, within follow-up. */
  private static List<Double> roundTimes(List<Curves> groups) {
    double start = groups.stream().mapToDouble(Curves::start).min().orElseThrow();
    double end = groups.stream().mapToDouble(Curves::end).max().orElseThrow();
    double least = (end - start) / (ROUND_TIMES + 1);
    if (!(least > 0)) {
      return List.of(end);
    }
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal gap =
        List.of(1, 2, 5, 10, 20).stream()
            .map(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
            .filter(each -> each.doubleValue() > least)
            .findFirst()
            .orElseThrow();
    List<Double> times = new ArrayList<>();
    for (long i = (long) Math.floor(start / gap.doubleValue()) + 1; ; i++) {
      double time = gap.multiply(BigDecimal.valueOf(i)).doubleValue();
      if (time > end || times.size() > ROUND_TIMES) {
        return times;
      }
      times.add(time);
    }
  }

  boolean isReached() {
    return curves.reaches(time);
  }

  Risk risk(Accuracy accuracy, double z) {
    return isReached() ? curves.risk(step, cause, accuracy, z) : Risk.MISSING;
  }
}
