package org.qbanodes.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.bias.model.ChainRun;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.table.Measure;
import org.qbanodes.simulation.emulator.ExactFits;
import org.qbanodes.simulation.fits.FitResponse;
import org.qbanodes.simulation.fits.Fitter;
import org.qbanodes.simulation.random.Randomness;
import org.qbanodes.simulation.random.SingleStream;

/**
 * Simulates a model of event times. Systematic error is the estimate at the drawn parameters. Total
 * error is that, less a standard normal draw times its standard error. Random error alone is not
 * simulated, as the uncorrected model's confidence interval gives it.
 *
 * @param estimates how many a fit has
 * @param ratio the measure that they are the logarithms of; empty if they are risks
 * @param fits those of one scenario; null until the model is {@link #readyFor} it
 */
record EventTimeModel(
    Fitter fitter,
    int estimates,
    Optional<Measure> ratio,
    ParameterSpace space,
    SingleStream draws,
    @Nullable FitResponse fits)
    implements Model {
  /** The only fault: the drawn values have no fit. */
  private static final int IMPOSSIBLE = 0;

  @Override
  public List<Measure> measures() {
    return Collections.nCopies(estimates, headline());
  }

  /** A risk is summarised as a risk difference is, on its own scale. */
  @Override
  public Measure headline() {
    return ratio.orElse(Measure.RD);
  }

  @Override
  public boolean holdsLogs() {
    return ratio.isPresent();
  }

  /** No one time and group of a cumulative incidence is the headline. */
  @Override
  public boolean isRanked() {
    return ratio.isPresent();
  }

  @Override
  public int cost() {
    return estimates;
  }

  @Override
  public double shareOfPreparing() {
    return 0.95;
  }

  @Override
  public Model readyFor(ScenarioIterations experiment, int threads, Progress progress) {
    List<double[]> values = experiment.values((int) experiment.iterations);
    FitResponse ready =
        new FitResponse(fitter, estimates, space, experiment.centre(), values, threads, progress);
    return new EventTimeModel(fitter, estimates, ratio, space, draws, ready);
  }

  @Override
  public Optional<ExactFits> exactFits() {
    return Optional.ofNullable(fits).map(FitResponse::exactFits);
  }

  @Override
  public Trial newTrial() {
    FitResponse ready = Objects.requireNonNull(fits);

    return new Trial() {
      @Override
      public void iterate(double[] values, Randomness random, Batch batch, int iteration) {
        int number = (int) batch.first + iteration;
        double[] fit = ready.inIteration(number);
        batch.systematicFaults[iteration] = fit.length == 0 ? IMPOSSIBLE : ChainRun.POSSIBLE;
        batch.totalFaults[iteration] = batch.systematicFaults[iteration];
        for (int i = 0; i < fit.length / 2; i++) {
          batch.set(ErrorStage.SYSTEMATIC, i, iteration, fit[i]);
          batch.set(
              ErrorStage.TOTAL, i, iteration, fit[i] - draws.normal(number) * fit[estimates + i]);
        }
      }

      /** The estimate before the correction is not known here. */
      @Override
      public double[] path(double[] values) {
        double[] fit = ready.at(values);
        return new double[] {
          Double.NaN, fit.length == 0 ? Double.NaN : headline().fromScale(fit[0])
        };
      }

      @Override
      public String cause(int fault) {
        return "impossible values";
      }

      @Override
      public String causeInWords(int fault) {
        return ready.firstDiscard();
      }

      @Override
      public int step(int fault) {
        return 1;
      }

      @Override
      public String explain(double[] values) {
        return "";
      }
    };
  }
}
