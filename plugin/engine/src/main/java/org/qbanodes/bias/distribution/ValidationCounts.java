package org.qbanodes.bias.distribution;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.qbanodes.bias.parameter.Distribution;
import org.qbanodes.bias.parameter.Range;

/** From a validation study: beta(correct + 1, total − correct + 1). */
public record ValidationCounts(double correct, double total) implements Distribution {
  static final Family FAMILY =
      new Family(
          "validation",
          List.of("correct", "total"),
          false,
          call -> new ValidationCounts(call.get("correct"), call.get("total")));

  /**
   * @throws InputException unless correct is from 0 to total, and total is at least 1
   */
  public ValidationCounts {
    FAMILY
        .call(correct, total)
        .finite()
        .require(
            correct >= 0 && correct <= total && total >= 1,
            "correct must be a count from 0 to total");
  }

  @Override
  public Support support(Range range) {
    return new Support(0, 1);
  }

  @Override
  public DoubleUnaryOperator quantile(Range range) {
    return new Beta(correct + 1, total - correct + 1).quantile(range);
  }

  @Override
  public String legend() {
    return FAMILY.usage() + " is beta(correct + 1, total − correct + 1).";
  }

  @Override
  public String toString() {
    return FAMILY.call(correct, total).toString();
  }
}
