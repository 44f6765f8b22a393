package org.qbanodes.analysis.controls;

import java.util.List;
import java.util.Objects;

/**
 * The likelihood of the systematic error, given the controls. Only the error's spread is searched
 * or integrated: "near" is its value at the true log effect θ = 0 and "far" that at the greatest
 * |θ|, and the model allows exactly those for which neither is negative. For one thread.
 */
sealed interface ControlLikelihood permits EstimateLikelihood, CountLikelihood {
  /**
   * A line for a spread.
   *
   * @param height a log likelihood, but for a constant
   */
  record Point(ErrorLine line, double height) {}

  /**
   * Takes usable controls, which all have counts or all lack them.
   *
   * @param level that of their intervals
   */
  static ControlLikelihood of(List<Control> controls, double level) {
    return controls.get(0).counts() == null
        ? new EstimateLikelihood(controls, level)
        : new CountLikelihood(
            controls.stream().map(each -> Objects.requireNonNull(each.counts())).toList());
  }

  boolean hasSlopes();

  /** Whether a fine grid of spreads would take long. */
  default boolean isCostly() {
    return hasSlopes();
  }

  /** The standard error of the controls' mean, if they had no spread. */
  double unit();

  /** How far apart the controls' log ratios lie. */
  double span();

  /** The likeliest line, and the likelihood there. */
  Point profile(double near, double far);

  /** The mean line with its variance, and the likelihood's integral over all lines. */
  Point marginal(double near, double far);

  /**
   * The spread at a position on the scale that is searched. That scale is linear as far as the
   * controls can tell a spread from 0, and logarithmic beyond.
   */
  default double spread(double position) {
    return unit() * Math.sinh(position);
  }

  /** A position beyond every spread that the controls allow. */
  default double lastPosition() {
    return Math.log1p(2 * (5 + 2 * span()) / unit());
  }
}
