package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.number.Normal;

/**
 * Has exactly this median and these 95% limits: normal on each side of the median, on the logit
 * scale for a probability and the log scale for a ratio.
 */
public record MedianAndLimits(double median, double lower, double upper) implements Distribution {
  static final Family FAMILY =
      new Family(
          "limits",
          List.of("median", "lower", "upper"),
          false,
          call -> new MedianAndLimits(call.get("median"), call.get("lower"), call.get("upper")));

  /**
   * @throws InputException unless the median lies between the limits
   */
  public MedianAndLimits {
    FAMILY
        .call(median, lower, upper)
        .finite()
        .require(
            lower < median && median < upper,
            "in " + FAMILY.usage() + " the median must lie between the limits");
  }

  @Override
  public Support support(Range range) {
    return new Support(range.min(), range.max());
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    double centre = range.toLine(median);
    double below = (centre - range.toLine(lower)) / Normal.critical(0.95);
    double above = (range.toLine(upper) - centre) / Normal.critical(0.95);
    return z -> z == 0 ? median : range.fromLine(centre + z * (z < 0 ? below : above));
  }

  @Override
  public String legend() {
    return FAMILY.usage() + " has this median and these 95% limits.";
  }

  @Override
  public void checkWithin(String name, Range range) {
    if (lower <= range.min() || upper >= range.max()) {
      throw new InputException(
          "%s is %s, but must be %s, with both limits strictly inside that range."
              .formatted(name, this, range.description()));
    }
  }

  @Override
  public String toString() {
    return FAMILY.call(median, lower, upper).toString();
  }
}
