package org.qbanodes.model.estimate;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.model.BiasModel;
import org.qbanodes.data.table.Measure;

/**
 * Estimates from the cells of any stage of a chain, for one thread. That is the plain {@link
 * Estimator}, but for Mantel–Haenszel sums over strata that are declared sparse: see {@link
 * SparseSums}.
 */
public final class CorrectedEstimator {
  private final @Nullable SparseSums sparse;

  public CorrectedEstimator(BiasModel model) {
    sparse = model.needsSparseSums() ? new SparseSums(model) : null;
  }

  /** Takes the parameters' values for the calls that follow. */
  public void update(double[] values) {
    if (sparse != null) {
      sparse.update(values);
    }
  }

  /**
   * The estimate from the cells after so many steps.
   *
   * @param source the table that the chain ran on
   * @param dispersion 0 if that is the observed table, and else the {@link Dispersion} that it was
   *     redrawn with
   */
  public double estimate(
      Estimator estimator, int stage, double[] cells, double[] source, double dispersion) {
    return sparse != null && estimator.pooling() == Pooling.MANTEL_HAENSZEL
        ? sparse.estimate(estimator.measure(), stage, cells, source, dispersion)
        : estimator.estimate(cells);
  }

  /** The derivatives of the estimate, or of a ratio's logarithm, by the cells. */
  public double[] gradient(Estimator estimator, int stage, double[] cells) {
    double[] gradient = new double[cells.length];
    if (sparse != null && estimator.pooling() == Pooling.MANTEL_HAENSZEL) {
      sparse.gradient(estimator.measure(), stage, cells, gradient);
    } else {
      estimator.gradient(cells, gradient);
    }
    return gradient;
  }

  /** The strata's Mantel–Haenszel weights, which sum to 1. */
  public double[] weights(Measure measure, int stage, double[] cells) {
    double[] weights = new double[cells.length / 4];
    if (sparse != null) {
      weights = sparse.weights(measure, stage, cells);
    } else {
      Estimator pooled = new Estimator(Pooling.MANTEL_HAENSZEL, measure);
      Arrays.setAll(weights, stratum -> pooled.weight(cells, stratum));
    }
    double total = Arrays.stream(weights).sum();
    return Arrays.stream(weights).map(weight -> weight / total).toArray();
  }
}
