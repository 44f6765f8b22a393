package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** The normal distribution. Bounds, if there are any, cut its tails off. */
public record TruncatedNormal(double mean, double sd, @Nullable Bounds bounds)
    implements Distribution {
  static final Family FAMILY =
      new Family(
          "normal",
          List.of("mean", "sd"),
          true,
          call -> new TruncatedNormal(call.get("mean"), call.get("sd"), call.bounds()));

  /**
   * @throws InputException unless sd is above 0 and the bounds leave some of the distribution
   */
  public TruncatedNormal {
    Call call = FAMILY.call(mean, sd, bounds).finiteOrOpen().positive("sd").orderedBounds();
    if (bounds != null) {
      call.keepsNormal(mean, sd, bounds.min(), bounds.max());
    }
  }

  @Override
  public Support support(Range range) {
    return bounds == null
        ? new Support(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : bounds.support();
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    Support ends = support(range);
    return Quantiles.normal(mean, sd, ends.min(), ends.max());
  }

  @Override
  public String legend() {
    return FAMILY.signature(bounds)
        + (bounds == null ? " is not bounded." : " is cut off at min and max.");
  }

  @Override
  public String boundingAdvice(Range range) {
    return FAMILY.call(mean, sd, bounds).boundingAdvice(support(range).min(), range);
  }

  @Override
  public String toString() {
    return FAMILY.call(mean, sd, bounds).toString();
  }
}
