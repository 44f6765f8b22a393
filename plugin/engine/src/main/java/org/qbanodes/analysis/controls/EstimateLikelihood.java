package org.qbanodes.analysis.controls;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/**
 * The likelihood of the controls' log estimates y ~ N(a + b·θ, (c + d·|θ|)² + s²). Without positive
 * controls, b is 1 and d is 0.
 *
 * <p>Given the spread, a and b come from weighted least squares.
 */
final class EstimateLikelihood implements ControlLikelihood {
  private final double[] estimates;
  private final double[] variances;
  private final double[] truths;
  private final double[] weights;
  private final double reach;
  private final double unit;

  /** The mean size of a control's family. The line's height is that much less well known. */
  private final double designEffect;

  /**
   * Takes usable controls.
   *
   * @param level that of their intervals
   */
  EstimateLikelihood(List<Control> controls, double level) {
    estimates = controls.stream().mapToDouble(each -> Math.log(each.given().value())).toArray();
    variances =
        controls.stream()
            .mapToDouble(each -> Math.pow(each.given().standardError(level), 2))
            .toArray();
    truths = controls.stream().mapToDouble(each -> Math.log(each.trueValue())).toArray();
    designEffect =
        ControlFamilies.of(controls).stream()
                .mapToDouble(family -> Math.pow(family.size(), 2))
                .sum()
            / controls.size();
    weights = new double[estimates.length];
    reach = Arrays.stream(truths).map(Math::abs).max().orElseThrow();
    unit = 1 / Math.sqrt(Arrays.stream(variances).map(variance -> 1 / variance).sum());
  }

  @Override
  public boolean hasSlopes() {
    return reach > 0;
  }

  @Override
  public double unit() {
    return unit;
  }

  @Override
  public double span() {
    DoubleSummaryStatistics span = Arrays.stream(estimates).summaryStatistics();
    return span.getMax() - span.getMin();
  }

  @Override
  public Point profile(double near, double far) {
    return at(near, far, false);
  }

  @Override
  public Point marginal(double near, double far) {
    return at(near, far, true);
  }

  private Point at(double near, double far, boolean integrated) {
    double sdSlope = hasSlopes() ? (far - near) / reach : 0;
    double total = 0;
    double centre = 0;
    double height = 0;
    double deviance = 0;
    for (int i = 0; i < estimates.length; i++) {
      double spread = near + sdSlope * Math.abs(truths[i]);
      double variance = spread * spread + variances[i];
      weights[i] = 1 / variance;
      total += weights[i];
      centre += weights[i] * truths[i];
      height += weights[i] * estimates[i];
      deviance += Math.log(variance);
    }
    centre /= total;
    height /= total;
    double squares = 0;
    double products = 0;
    for (int i = 0; i < estimates.length; i++) {
      double offset = truths[i] - centre;
      double residual = estimates[i] - height;
      squares += weights[i] * offset * offset;
      products += weights[i] * offset * residual;
      deviance += weights[i] * residual * residual;
    }
    double slope = hasSlopes() ? products / squares : 1;
    double profile = -(deviance - slope * products) / 2;
    return new Point(
        new ErrorLine(
            centre,
            height,
            slope,
            designEffect / total,
            hasSlopes() ? 1 / squares : 0,
            near,
            sdSlope),
        integrated
            ? profile - (designEffect * Math.log(total) + (hasSlopes() ? Math.log(squares) : 0)) / 2
            : profile);
  }
}
