package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.number.Normal;

/** Every value from min to max is equally likely. */
public record Uniform(double min, double max) implements Distribution {
  static final Family FAMILY =
      new Family(
          "uniform",
          List.of("min", "max"),
          false,
          call -> new Uniform(call.get("min"), call.get("max")));

  /**
   * @throws InputException unless min is below max
   */
  public Uniform {
    FAMILY.call(min, max).finite().ascending();
  }

  @Override
  public Support support(Range range) {
    return new Support(min, max);
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    return z -> min + (max - min) * Normal.cdf(z);
  }

  @Override
  public String toString() {
    return FAMILY.call(min, max).toString();
  }
}
