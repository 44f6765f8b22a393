package org.qbanodes.simulation;

import java.util.Arrays;
import org.qbanodes.estimate.Dispersion;
import org.qbanodes.estimate.Estimator;
import org.qbanodes.estimate.Pooling;
import org.qbanodes.table.Design;
import org.qbanodes.table.StratifiedTable;

/**
 * Redraws the observed counts as independent Gamma(count + 0.5/strata); person-time stays. In small
 * strata the draws are widened by a {@link Dispersion} φ, to φ·Gamma(shape/φ).
 *
 * <p>Rows and columns are not scaled back to their totals. Where a design fixes a total, no
 * estimate depends on it, so scaling would change nothing. And a total that was classified with
 * error, such as a cohort's exposed, is not fixed: holding it would hide sampling error. Only a
 * correction that takes the number studied from a known population holds each stratum's size.
 */
final class Resampler {
  private final double[] observed;
  private final boolean holdsTotals;
  private final double dispersion;

  /** 0 for a cell that is not redrawn. */
  private final double[] shapes;

  private final double[] constants;

  Resampler(StratifiedTable table, Pooling pooling, boolean holdsTotals) {
    this.holdsTotals = holdsTotals;
    observed = table.cells();
    dispersion = Dispersion.of(new Estimator(pooling, table.design().measures().get(0)), observed);
    boolean rates = table.design() == Design.PERSON_TIME;
    shapes = new double[observed.length];
    int drawn = 0;
    for (int at = 0; at < observed.length; at += 4) {
      drawn += total(observed, at) > 0 ? 1 : 0;
    }
    for (int cell = 0; cell < observed.length; cell++) {
      boolean varies =
          rates ? cell % 4 < 2 && observed[cell + 2] > 0 : total(observed, cell - cell % 4) > 0;
      shapes[cell] = varies ? (observed[cell] + 0.5 / drawn) / dispersion : 0;
    }
    constants = Arrays.stream(shapes).map(Randomness::gammaConstant).toArray();
  }

  double dispersion() {
    return dispersion;
  }

  void draw(Randomness random, double[] cells) {
    for (int cell = 0; cell < cells.length; cell++) {
      cells[cell] =
          shapes[cell] > 0
              ? dispersion * random.gamma(shapes[cell], constants[cell])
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
