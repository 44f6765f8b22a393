package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/**
 * min + (max − min)·expit(location + scale·x), with x standard normal. The bounds are 0 and 1
 * unless given.
 */
public record LogitNormal(double location, double scale, @Nullable Bounds bounds)
    implements Distribution {
  static final Family FAMILY =
      new Family(
          "logit-normal",
          List.of("location", "scale"),
          true,
          call -> new LogitNormal(call.get("location"), call.get("scale"), call.bounds()));

  /**
   * @throws InputException unless scale is above 0 and min is below max
   */
  public LogitNormal {
    FAMILY.call(location, scale, bounds).finite().positive("scale").orderedBounds();
  }

  @Override
  public Support support(Range range) {
    return Bounds.orUnit(bounds).support();
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    Bounds ends = Bounds.orUnit(bounds);
    return z -> ends.fromLogit(location + scale * z);
  }

  @Override
  public String legend() {
    return FAMILY.signature(bounds) + Bounds.logitLegend(bounds);
  }

  @Override
  public String boundingAdvice(Range range) {
    return FAMILY.call(location, scale, bounds).boundingAdvice(support(range).min(), range);
  }

  @Override
  public String toString() {
    return FAMILY.call(location, scale, bounds).toString();
  }
}
