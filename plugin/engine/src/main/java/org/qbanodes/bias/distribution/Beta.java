package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.BetaDistribution;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** The density is proportional to x^(alpha − 1) · (1 − x)^(beta − 1). */
public record Beta(double alpha, double beta) implements Distribution {
  static final Family FAMILY =
      new Family(
          "beta",
          List.of("alpha", "beta"),
          false,
          call -> new Beta(call.get("alpha"), call.get("beta")));

  /**
   * @throws InputException unless both shapes are above 0
   */
  public Beta {
    FAMILY
        .call(alpha, beta)
        .finite()
        .require(alpha > 0 && beta > 0, "alpha and beta must be above 0");
  }

  @Override
  public Support support(Range range) {
    return new Support(0, 1);
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    return Quantiles.of(BetaDistribution.of(alpha, beta));
  }

  @Override
  public String toString() {
    return FAMILY.call(alpha, beta).toString();
  }
}
