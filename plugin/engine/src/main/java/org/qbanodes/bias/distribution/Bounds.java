package org.qbanodes.bias.distribution;

import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.parameter.Distribution.Support;

/** The ends that the user gave a distribution, on the parameter's own scale. */
public record Bounds(double min, double max) {
  static Bounds orUnit(@Nullable Bounds bounds) {
    return bounds == null ? new Bounds(0, 1) : bounds;
  }

  Support support() {
    return new Support(min, max);
  }

  static String logitLegend(@Nullable Bounds bounds) {
    return " is stated on the logit scale"
        + (bounds == null ? "." : ", and stretched from min to max.");
  }

  /** The value whose logit, within these bounds, is this. */
  double fromLogit(double logit) {
    return min + (max - min) * (1 / (1 + Math.exp(-logit)));
  }
}
