package org.qbanodes.simulation.random;

import java.util.Arrays;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.model.estimate.Dispersion;
import org.qbanodes.model.estimate.Estimator;
import org.qbanodes.model.estimate.Pooling;

/**
 * Redraws the observed counts as independent Gamma(count + half), with each stratum's part of the
 * {@link ContinuityCorrection}; person-time stays. In small strata the draws are widened by a
 * {@link Dispersion} φ, to φ·Gamma(shape/φ). A sum of weights is redrawn as w·Gamma(Σw/w + half)
 * with w = Σw²/Σw, which has the variance Σw².
 *
 * <p>Rows and columns are not scaled back to their totals. Where a design fixes a total, no
 * estimate depends on it, so scaling would change nothing. And a total that was classified with
 * error, such as a cohort's exposed, is not fixed: holding it would hide sampling error. Only a
 * correction that takes the number studied from a known population holds each stratum's size.
 */
public final class Resampler {
  private final double[] observed;
  private final boolean holdsTotals;
  private final double dispersion;

  /** 0 for a cell that is not redrawn. */
  private final double[] shapes;

  private final double[] constants;

  /** What a gamma draw is multiplied by: the dispersion, times the cell's mean weight. */
  private final double[] scales;

  public Resampler(StratifiedTable table, Pooling pooling, boolean holdsTotals) {
    this.holdsTotals = holdsTotals;
    observed = table.cells();
    dispersion =
        Dispersion.of(new Estimator(pooling, table.design().measures().get(0)), people(table));
    boolean rates = table.design() == Design.PERSON_TIME;
    double[] halves = ContinuityCorrection.of(table, pooling);
    double[] weights = table.meanWeights();
    shapes = new double[observed.length];
    for (int cell = 0; cell < observed.length; cell++) {
      boolean varies = !rates || (cell % 4 < 2 && observed[cell + 2] > 0);
      shapes[cell] = varies ? (observed[cell] / weights[cell] + halves[cell]) / dispersion : 0;
    }
    constants = Arrays.stream(shapes).map(Randomness::gammaConstant).toArray();
    scales = Arrays.stream(weights).map(weight -> dispersion * weight).toArray();
  }

  /** The cells, with each stratum scaled to as many people as would vary as much. */
  private static double[] people(StratifiedTable table) {
    double[] cells = table.cells();
    double[] squares = table.squares();
    for (int at = 0; table.isWeighted() && at < cells.length; at += 4) {
      double weight = total(cells, at) > 0 ? total(squares, at) / total(cells, at) : 1;
      for (int cell = at; cell < at + 4; cell++) {
        cells[cell] /= weight;
      }
    }
    return cells;
  }

  public double dispersion() {
    return dispersion;
  }

  public void draw(Randomness random, double[] cells) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] =
          shapes[cell] > 0
              ? scales[cell] * random.gamma(shapes[cell], constants[cell])
              : observed[cell];
    }
    for (int at = 0; holdsTotals && at < cells.length; at += 4) {
      double drawn = total(cells, at);
      for (int cell = at; drawn > 0 && cell < at + 4; cell++) {
        cells[cell] *= total(observed, at) / drawn;
      }
    }
  }

  private static double total(double[] cells, int at) {
    return cells[at] + cells[at + 1] + cells[at + 2] + cells[at + 3];
  }
}
