package org.qbanodes.analysis.eventtimes;

import java.math.RoundingMode;
import java.util.List;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.correction.Variable;
import org.qbanodes.bias.parameter.Parameter;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.data.cohort.NoEstimateException;

/**
 * A sensitivity and a specificity as the parameters of a model.
 *
 * @param subject what they describe, such as "the recorded cause"
 */
public record Accuracies(String subject) {
  /** A sum this close to 1 is 1: 0.7 + 0.3 may not be. */
  public static final double ROUNDING = 1e-12;

  /** The sensitivity, then the specificity. Two numbers are checked at once. */
  public ParameterSpace parameters(Parameter sensitivity, Parameter specificity) {
    ParameterSpace parameters =
        ParameterSpace.of(
            List.of(
                Variable.of("sensitivity", "sensitivity", Range.PROBABILITY, sensitivity),
                Variable.of("specificity", "specificity", Range.PROBABILITY, specificity)));
    if (sensitivity instanceof Parameter.Fixed se && specificity instanceof Parameter.Fixed sp) {
      requireBetterThanChance(se.value(), sp.value());
    }
    return parameters;
  }

  public void requireBetterThanChance(double sensitivity, double specificity) {
    if (!(sensitivity + specificity > 1 + ROUNDING)) {
      throw new NoEstimateException(
          "The sensitivity (%s) plus the specificity (%s) must exceed 1, or %s is no better than chance."
              .formatted(
                  Numbers.rounded(sensitivity, 4), Numbers.rounded(specificity, 4), subject));
    }
  }

  /**
   * Refuses a sensitivity or a specificity that is not above the share part/whole in the data.
   *
   * @param otherwise what would follow from it, such as "no event is left"
   */
  public static void requireAbove(
      String name, double value, long part, long whole, String otherwise) {
    double bound = (double) part / whole;
    if (!(value > bound + ROUNDING)) {
      throw new NoEstimateException(
          "With a %s of %s, %s. In these data it must be above %s (%s/%s)."
              .formatted(
                  name,
                  Numbers.rounded(value, 4),
                  otherwise,
                  Numbers.rounded(bound, 4, RoundingMode.CEILING),
                  part,
                  whole));
    }
  }
}
