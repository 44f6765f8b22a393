package org.qbanodes.benchmarks.coverage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.qbanodes.analysis.plan.PlanReader;
import org.qbanodes.analysis.plan.PlanSources;
import org.qbanodes.bias.correction.Chain;
import org.qbanodes.common.document.Documents;
import org.qbanodes.common.document.Section;
import org.qbanodes.common.input.InputException;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.study.Settings;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;

/** Prints, as a Markdown table, the share of 95% intervals that hold the true effect. */
public final class Calibration {
  private static final int STUDIES = 4000;
  private static final int ITERATIONS = 2000;
  private static final int FEW_STRATA = 3;
  static final double LEAST = 93.5;
  static final double MOST = 97;

  /** What each method made of one study; empty where it gave no interval. */
  private record Results(
      Optional<Estimate> resample,
      Optional<Estimate> conventional,
      Optional<Estimate> reclassify,
      Optional<Estimate> atTruth,
      Optional<Estimate> atMedians) {}

  private Calibration() {}

  /** Takes the number of studies, a regular expression that picks rows, and the iterations. */
  public static void main(String[] args) {
    int studies = args.length > 0 ? Integer.parseInt(args[0]) : STUDIES;
    Pattern rows = Pattern.compile(args.length > 1 ? args[1] : "");
    int iterations = args.length > 2 ? Integer.parseInt(args[2]) : ITERATIONS;
    System.out.println(
        "| Situation | Design | Measure | `resample` | Median ÷ truth | Refused | `conventional` | `reclassify` | Delta, true values | Delta, medians |");
    System.out.println("|---|---|---|--:|--:|--:|--:|--:|--:|--:|");
    int outside = 0;
    for (Situation situation : Situations.all()) {
      if (rows.matcher(situation.name()).find()) {
        double covered = printRow(situation, studies, iterations);
        outside += covered < LEAST || covered > MOST ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d studies of %d iterations in each row: a standard error of %.2f points. Rows with `resample` outside %s%% to %s%%: %d.%n",
        studies,
        iterations,
        100 * Math.sqrt(0.95 * 0.05 / studies),
        LEAST,
        MOST,
        outside);
    System.exit(outside == 0 ? 0 : 1);
  }

  private static double printRow(Situation situation, int studies, int iterations) {
    String head =
        "design: " + situation.design().key() + "\nmeasure: " + situation.measure() + "\n";
    Section plan = Documents.parse(head + situation.plan());
    Chain chain = PlanReader.chain(plan, PlanSources.NONE);
    Settings settings = PlanReader.settings(plan);
    long firstSeed = (long) (head + situation.name()).hashCode() << 32;
    IntFunction<Trial> trials = i -> new Trial(situation, chain, settings, firstSeed + i);
    // The other methods take as long again, and a row with few strata shows their faults as well.
    boolean conventional = trials.apply(0).strata() <= FEW_STRATA;
    boolean reclassifies = conventional && situation.weights().isEmpty() && canReclassify(chain);
    List<Results> all =
        IntStream.range(0, studies)
            .parallel()
            .mapToObj(trials)
            .map(
                trial ->
                    new Results(
                        trial.simulate(RandomError.RESAMPLE, iterations),
                        conventional
                            ? trial.simulate(RandomError.CONVENTIONAL, iterations)
                            : Optional.empty(),
                        reclassifies
                            ? trial.simulate(RandomError.RECLASSIFY, iterations)
                            : Optional.empty(),
                        trial.delta(true),
                        trial.delta(false)))
            .toList();
    double truth = situation.truth();
    long refused = all.stream().filter(results -> results.resample().isEmpty()).count();
    double covered = coverage(all, Results::resample, truth);
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | **%.1f** | %.2f | %.1f | %s | %s | %.1f | %.1f |%n",
        situation.name(),
        situation.design().key(),
        situation.measure(),
        covered,
        median(all, Results::resample) / truth,
        100.0 * refused / studies,
        conventional ? percent(coverage(all, Results::conventional, truth)) : "–",
        reclassifies ? percent(coverage(all, Results::reclassify, truth)) : "–",
        coverage(all, Results::atTruth, truth),
        coverage(all, Results::atMedians, truth));
    return covered;
  }

  private static String percent(double value) {
    return String.format(Locale.ROOT, "%.1f", value);
  }

  private static boolean canReclassify(Chain chain) {
    try {
      new SimulationSettings(SimulationSettings.MIN_ITERATIONS, 1L, RandomError.RECLASSIFY, null)
          .check(chain);
      return true;
    } catch (InputException undefined) {
      return false;
    }
  }

  /** Of the estimates of the studies that have one. */
  static <T> double median(List<T> all, Function<T, Optional<Estimate>> method) {
    double[] estimates =
        all.stream()
            .flatMap(results -> method.apply(results).stream())
            .mapToDouble(Estimate::value)
            .sorted()
            .toArray();
    return estimates.length == 0 ? Double.NaN : estimates[estimates.length / 2];
  }

  /** A study that is refused, or has no interval, counts as a miss. */
  static <T> double coverage(List<T> all, Function<T, Optional<Estimate>> method, double truth) {
    return 100.0
        * all.stream()
            .flatMap(results -> method.apply(results).stream())
            .filter(estimate -> estimate.lower() <= truth && truth <= estimate.upper())
            .count()
        / all.size();
  }
}
