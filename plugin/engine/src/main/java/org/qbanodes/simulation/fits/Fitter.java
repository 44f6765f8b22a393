package org.qbanodes.simulation.fits;

import java.util.Optional;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;

/**
 * A model that is fitted anew at each value of its bias parameters, from several threads at once.
 */
public interface Fitter {
  /** How many estimates a fit has. */
  int estimates();

  /** The ratio that the estimates are the logarithms of; empty if they are risks. */
  Optional<Measure> ratio();

  /**
   * @throws NoEstimateException if the values are impossible, and that is known without a fit
   */
  void check(double[] values);

  /**
   * The estimates, followed by their standard errors; NaN for one that cannot be had.
   *
   * @throws NoEstimateException if the values are impossible, with the reason
   */
  double[] at(double[] values, Progress progress);
}
