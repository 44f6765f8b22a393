package org.qbanodes.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.qbanodes.bias.parameter.NamedParameters;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Progress;
import org.qbanodes.simulation.random.Randomness;

/**
 * Probabilistic bias analysis of a fitted model, in one scenario. Systematic error is the estimate
 * at the drawn parameters. Total error is that, less a standard normal draw times its standard
 * error. Every scenario gets the same draws.
 */
public final class FitSimulation {
  /** The stages that it has. */
  public static final List<ErrorStage> STAGES = List.of(ErrorStage.SYSTEMATIC, ErrorStage.TOTAL);

  /** The most that iterations times quantities may come to. */
  private static final long MAX_NUMBERS = 10_000_000;

  /** So many draws of the first quantity are kept for a histogram, if there is one scenario. */
  private static final int SAMPLED = 100_000;

  /** The model. It is called from several threads. */
  public interface Fitter {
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

  /**
   * What to simulate.
   *
   * @param quantities how many estimates a fit has
   * @param level of the intervals
   * @param threads 0 for every core; no result depends on it
   */
  public record Request(int quantities, int iterations, long seed, double level, int threads) {
    public Request {
      if ((long) quantities * iterations > MAX_NUMBERS) {
        throw new InputException(
            "%s iterations of %s estimates are too many to hold. Ask for at most %s."
                .formatted(iterations, quantities, MAX_NUMBERS / quantities));
      }
    }
  }

  private final Map<ErrorStage, List<Spread>> spreads = new EnumMap<>(ErrorStage.class);
  private final Map<ErrorStage, double[]> samples = new EnumMap<>(ErrorStage.class);
  private final int discarded;
  private final int exactFits;
  private final String firstDiscard;

  public FitSimulation(
      NamedParameters parameters, int scenario, Fitter fitter, Request request, Progress progress) {
    Randomness random = new Randomness(request.seed(), -1);
    DrawnFits fits = new DrawnFits(parameters, scenario, fitter, request, random, progress);
    discarded = fits.discarded();
    exactFits = fits.exactFits();
    firstDiscard = fits.firstDiscard();
    double[] noise = new double[request.iterations()];
    random.normals(noise, noise.length);
    int sampled = parameters.scenarios() > 1 ? 0 : Math.min(SAMPLED, noise.length);
    for (ErrorStage stage : STAGES) {
      List<Spread> each = new ArrayList<>();
      for (int quantity = 0; quantity < request.quantities(); quantity++) {
        progress.report(1);
        double[] draws = new double[noise.length];
        for (int i = 0; i < draws.length; i++) {
          draws[i] = fits.output(i, quantity);
          if (stage == ErrorStage.TOTAL) {
            draws[i] -= noise[i] * fits.output(i, request.quantities() + quantity);
          }
        }
        samples.putIfAbsent(stage, Arrays.copyOf(draws, sampled));
        each.add(Spread.of(draws, request.level()));
      }
      spreads.put(stage, each);
    }
  }

  /**
   * @param stage one of {@link #STAGES}
   */
  public Spread spread(ErrorStage stage, int quantity) {
    return Objects.requireNonNull(spreads.get(stage)).get(quantity);
  }

  /** The first draws of the first quantity, NaN where discarded; none if there are scenarios. */
  public double[] sample(ErrorStage stage) {
    return Objects.requireNonNull(samples.get(stage)).clone();
  }

  /** How many iterations drew impossible values. */
  public int discarded() {
    return discarded;
  }

  /** The values of the first of those, and why they are impossible; empty if there is none. */
  public String firstDiscard() {
    return firstDiscard;
  }

  /** How often the model was fitted. The other iterations were interpolated, or repeat a draw. */
  public int exactFits() {
    return exactFits;
  }
}
