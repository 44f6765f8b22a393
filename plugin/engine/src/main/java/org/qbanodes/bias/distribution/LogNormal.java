package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** Its logarithm is normal. Bounds, on the parameter's own scale, cut its tails off. */
public record LogNormal(double meanLog, double sdLog, @Nullable Bounds bounds)
    implements Distribution {
  static final Family FAMILY =
      new Family(
          "log-normal",
          List.of("meanLog", "sdLog"),
          true,
          call -> new LogNormal(call.get("meanLog"), call.get("sdLog"), call.bounds()));

  /**
   * @throws InputException unless sdLog is above 0 and the bounds leave some of the distribution
   */
  public LogNormal {
    Call call =
        FAMILY.call(meanLog, sdLog, bounds).finiteOrOpen().positive("sdLog").orderedBounds();
    if (bounds != null) {
      call.require(bounds.min() >= 0, "min is on the parameter's own scale, and cannot be negative")
          .keepsNormal(meanLog, sdLog, Math.log(bounds.min()), Math.log(bounds.max()));
    }
  }

  @Override
  public Support support(Range range) {
    return bounds == null ? new Support(0, Double.POSITIVE_INFINITY) : bounds.support();
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    Support ends = support(range);
    return Quantiles.normal(meanLog, sdLog, Math.log(ends.min()), Math.log(ends.max()))
        .andThen(Math::exp);
  }

  @Override
  public String legend() {
    return FAMILY.signature(bounds)
        + (bounds == null ? " is not bounded." : " is cut off at min and max.");
  }

  @Override
  public String boundingAdvice(Range range) {
    return FAMILY.call(meanLog, sdLog, bounds).boundingAdvice(support(range).min(), range);
  }

  @Override
  public String toString() {
    return FAMILY.call(meanLog, sdLog, bounds).toString();
  }
}
