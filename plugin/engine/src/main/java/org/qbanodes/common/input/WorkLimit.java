package org.qbanodes.common.input;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * The limits on the whole work of an analysis. Each setting has a limit of its own, but their
 * product could still run for years. These lie at hours to a day of one core's time, far above real
 * use, and are checked before the work begins.
 */
public final class WorkLimit {
  /** The most that scenarios × iterations × strata, or × estimates, may come to. */
  public static final long MAX_DRAWS = 100_000_000_000L;

  /** The most that scenarios × iterations may come to for a fitted model. */
  public static final long MAX_MODEL_DRAWS = 2_000_000_000L;

  /** The most that a model's fits × its rows may come to. */
  public static final long MAX_FITTED_ROWS = 100_000_000_000L;

  /** A simulation interpolates between exact fits, and seldom needs fewer than these. */
  private static final int FITS_OF_A_SIMULATION = 20;

  private WorkLimit() {}

  /** One factor of the work, and how to make it smaller. */
  private record Factor(long size, String name, String fix) {}

  /**
   * For the simulation of a table.
   *
   * @param strata after every split by a confounder
   */
  public static void checkTable(int scenarios, long iterations, int strata) {
    check(
        MAX_DRAWS,
        scenarios(scenarios),
        iterations(iterations),
        new Factor(strata, "strata (after any split by a confounder)", "use coarser strata"));
  }

  /** For the simulation of estimates without a table. */
  public static void checkEstimates(int scenarios, long iterations, int estimates) {
    check(
        MAX_DRAWS,
        scenarios(scenarios),
        iterations(iterations),
        new Factor(estimates, "estimates", "correct fewer estimates at a time"));
  }

  /**
   * For a model that is fitted to rows.
   *
   * @param iterations 0 without a simulation
   * @param rows 0 if the corrections need no new fit
   */
  public static void checkModel(int scenarios, long iterations, int rows) {
    checkModel(scenarios, iterations, rows, 1);
  }

  /**
   * For a model of which each corrected fit takes many refits, as in SIMEX.
   *
   * @param iterations 0 without a simulation
   */
  public static void checkModel(int scenarios, long iterations, int rows, int refits) {
    check(MAX_MODEL_DRAWS, scenarios(scenarios), iterations(iterations));
    check(
        MAX_FITTED_ROWS,
        scenarios(scenarios),
        new Factor(
            iterations > 0 ? FITS_OF_A_SIMULATION : 1,
            "or more fits for a simulation",
            "give numbers in place of distributions"),
        new Factor(refits, "refits", "lower replicates"),
        new Factor(rows, "rows", "analyse a sample of the rows"));
  }

  private static Factor scenarios(int count) {
    return new Factor(count, "scenarios", "shorten the lists of values");
  }

  private static Factor iterations(long count) {
    return new Factor(count, "iterations", "lower iterations");
  }

  private static void check(long limit, Factor... factors) {
    double work = 1;
    for (Factor factor : factors) {
      work *= factor.size();
    }
    if (work > limit) {
      List<Factor> large = List.of(factors).stream().filter(each -> each.size() > 1).toList();
      throw new InputException(
          "The analysis would take too long: %s come to %s, and the limit is %s. To bring it within that, %s."
              .formatted(
                  large.stream()
                      .map(each -> number((double) each.size()) + " " + each.name())
                      .collect(Collectors.joining(" times ")),
                  number(work),
                  number((double) limit),
                  large.stream().map(Factor::fix).collect(Collectors.joining(", or "))));
    }
  }

  private static String number(double count) {
    return String.format(Locale.ROOT, "%,.0f", count);
  }
}
