package org.qbanodes.analysis.eventtimes;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.qbanodes.common.input.Checks;

/** The times at which a cumulative incidence is reported. */
public final class ReportedTimes {
  public static final int MAX = 12;
  private static final int ROUND = 5;

  private ReportedTimes() {}

  /** Those that the user asked for, ascending and each once. */
  public static List<Double> checked(List<Double> asked) {
    asked.forEach(
        time -> Checks.require(Double.isFinite(time), "A time to report", time, "finite"));
    List<Double> times = asked.stream().sorted().distinct().toList();
    Checks.require(
        times.size() <= MAX,
        "The number of times to report",
        times.size(),
        "at most " + MAX + ". The table of the curves has every step");
    return times;
  }

  /** A few multiples of 1, 2 or 5 times a power of ten, after the start and up to the end. */
  public static List<Double> round(double start, double end) {
    double least = (end - start) / (ROUND + 1);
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
      if (time > end || times.size() > ROUND) {
        return times;
      }
      times.add(time);
    }
  }
}
