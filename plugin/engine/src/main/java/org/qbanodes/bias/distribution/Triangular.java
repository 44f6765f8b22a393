package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TrapezoidalDistribution;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** The density rises in a straight line from min to the mode, and falls likewise to max. */
public record Triangular(double min, double mode, double max) implements Distribution {
  static final Family FAMILY =
      new Family(
          "triangular",
          List.of("min", "mode", "max"),
          false,
          call -> new Triangular(call.get("min"), call.get("mode"), call.get("max")));

  /**
   * @throws InputException unless the arguments ascend, with min below max
   */
  public Triangular {
    FAMILY.call(min, mode, max).finite().ascending();
  }

  @Override
  public Support support(Range range) {
    return new Support(min, max);
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    return Quantiles.of(TrapezoidalDistribution.of(min, mode, mode, max));
  }

  @Override
  public String toString() {
    return FAMILY.call(min, mode, max).toString();
  }
}
