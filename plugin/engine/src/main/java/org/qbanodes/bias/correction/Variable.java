package org.qbanodes.bias.correction;

import java.util.List;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.number.Normal;

/**
 * One number that a chain needs: a parameter, or a parameter's value in one stratum.
 *
 * @param step counts from 1
 * @param name its output column, such as "step1.sensitivity" or "step1.sensitivity[women]"
 * @param parameter never {@link Parameter.ByStratum}
 */
public record Variable(int step, String key, String name, Range range, Parameter parameter) {
  /** The output column of a parameter's value in one stratum. */
  public static String name(int step, String key, String stratum) {
    return name(step, key) + "[" + stratum + "]";
  }

  public static String name(int step, String key) {
    return "step" + step + "." + key;
  }

  /**
   * The value at this normal score, for a parameter that does not vary by scenario; NaN if each
   * person has their own.
   */
  public double at(double normalScore) {
    if (parameter instanceof Distribution distribution) {
      return distribution.byNormalScore(range).applyAsDouble(normalScore);
    } else if (parameter instanceof Parameter.Draws draws) {
      List<Double> sorted = draws.values().stream().sorted().toList();
      double position = (sorted.size() - 1) * Normal.cdf(normalScore);
      double below = sorted.get((int) position);
      return below + (position % 1) * (sorted.get((int) Math.ceil(position)) - below);
    }
    return parameter instanceof Parameter.PerPerson
        ? Double.NaN
        : ((Parameter.Fixed) parameter).value();
  }
}
