package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;
import org.qbanodes.common.number.Normal;

/**
 * min + (max − min)·expit(location + scale·x), with x standard logistic. The bounds are 0 and 1
 * unless given.
 */
public record LogitLogistic(double location, double scale, @Nullable Bounds bounds)
    implements Distribution {
  static final Family FAMILY =
      new Family(
          "logit-logistic",
          List.of("location", "scale"),
          true,
          call -> new LogitLogistic(call.get("location"), call.get("scale"), call.bounds()));

  /**
   * @throws InputException unless scale is above 0 and min is below max
   */
  public LogitLogistic {
    FAMILY.call(location, scale, bounds).finite().positive("scale").orderedBounds();
  }

  @Override
  public Support support(Range range) {
    return Bounds.orUnit(bounds).support();
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    Bounds ends = Bounds.orUnit(bounds);
    return z -> ends.fromLogit(location + scale * Math.log(Normal.cdf(z) / Normal.cdf(-z)));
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
