package org.qbanodes.benchmarks.coverage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qbanodes.bias.correction.ParameterSpace;
import org.qbanodes.model.estimate.Estimate;

/** As {@link Calibration}, for the models with covariates. */
public final class AdjustedCalibration {
  private static final int STUDIES = 1000;
  private static final int ITERATIONS = 1000;

  private AdjustedCalibration() {}

  /**
   * Takes the number of studies, a regular expression for "model: situation", and the iterations.
   */
  public static void main(String[] args) {
    int studies = args.length > 0 ? Integer.parseInt(args[0]) : STUDIES;
    Pattern rows = Pattern.compile(args.length > 1 ? args[1] : "");
    int iterations = args.length > 2 ? Integer.parseInt(args[2]) : ITERATIONS;
    System.out.println(
        "| Model | Situation | Cases | Covers | Median ÷ truth | Discarded | Refused | Exact fits | Uncorrected | Shortcut |");
    System.out.println("|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
    long missed =
        CohortSituation.all().stream()
            .filter(situation -> rows.matcher(title(situation)).find())
            .filter(situation -> !printRow(situation, studies, iterations))
            .count();
    System.out.printf(
        Locale.ROOT,
        "%n%d studies of %d iterations in each row. Rows outside %s%% to %s%%, or more than %.0f%% from the truth: %d.%n",
        studies,
        iterations,
        Coverage.LEAST,
        Coverage.MOST,
        100 * Coverage.BIAS,
        missed);
    System.exit(missed == 0 ? 0 : 1);
  }

  private static String title(CohortSituation situation) {
    return situation.model().key() + ": " + situation.name();
  }

  /** Returns whether the row meets both targets. */
  private static boolean printRow(CohortSituation situation, int studies, int iterations) {
    ParameterSpace space = new ParameterSpace(Sheet.chain(situation.design(), situation.steps()));
    long firstSeed = (long) title(situation).hashCode() << 32;
    List<CohortTrial> all =
        IntStream.range(0, studies)
            .parallel()
            .mapToObj(i -> CohortTrial.run(situation, space, firstSeed + i, iterations))
            .toList();
    Coverage coverage = Coverage.of(all, CohortTrial::simulated, Situations.EFFECT);
    System.out.printf(
        Locale.ROOT,
        "| `%s` | %s | %.0f | **%.1f** | %.3f | %.1f | %.1f | %.0f | %s | %s |%n",
        situation.model().key(),
        situation.name(),
        mean(all, CohortTrial::cases),
        coverage.percent(),
        coverage.medianOverTruth(),
        100 * mean(all, CohortTrial::discarded),
        coverage.refused(),
        mean(all, CohortTrial::exactFits),
        both(all, CohortTrial::uncorrected),
        Shortcut.applies(situation) ? both(all, CohortTrial::shortcut) : "–");
    return coverage.passes();
  }

  private static double mean(List<CohortTrial> all, ToDoubleFunction<CohortTrial> value) {
    return all.stream().mapToDouble(value).average().orElse(Double.NaN);
  }

  /** Coverage, and in brackets the median over the truth. */
  private static String both(
      List<CohortTrial> all, Function<CohortTrial, Optional<Estimate>> method) {
    Coverage own = Coverage.of(all, method, Situations.EFFECT);
    return String.format(Locale.ROOT, "%.1f (%.2f)", own.percent(), own.medianOverTruth());
  }
}
