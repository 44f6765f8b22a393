package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** The density is flat between the modes, and falls in straight lines to min and max. */
public record Trapezoidal(double min, double lowerMode, double upperMode, double max)
    implements Distribution {
  static final Family FAMILY =
      new Family(
          "trapezoidal",
          List.of("min", "lowerMode", "upperMode", "max"),
          false,
          call ->
              new Trapezoidal(
                  call.get("min"), call.get("lowerMode"), call.get("upperMode"), call.get("max")));

  /**
   * @throws InputException unless the arguments ascend, with min below max
   */
  public Trapezoidal {
    FAMILY.call(min, lowerMode, upperMode, max).finite().ascending();
  }

  @Override
  public Support support(Range range) {
    return new Support(min, max);
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    return Quantiles.of(TrapezoidalDistribution.of(min, lowerMode, upperMode, max));
  }

  @Override
  public String toString() {
    return FAMILY.call(min, lowerMode, upperMode, max).toString();
  }
}
