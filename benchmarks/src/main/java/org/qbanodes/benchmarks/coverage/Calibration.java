package org.qbanodes.benchmarks.coverage;

import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.qbanodes.common.InputException;
import org.qbanodes.correction.Chain;
import org.qbanodes.document.Documents;
import org.qbanodes.document.Section;
import org.qbanodes.plan.PlanReader;
import org.qbanodes.plan.PlanSources;
import org.qbanodes.simulation.RandomError;
import org.qbanodes.simulation.SimulationSettings;
import org.qbanodes.study.Settings;

/** Prints, as a Markdown table, the share of 95% intervals that hold the true effect. */
public final class Calibration {
  private static final int STUDIES = 4000;
  private static final double LEAST = 93.5;
  private static final double MOST = 97;

  private Calibration() {}

  public static void main(String[] args) {
    int studies = args.length > 0 ? Integer.parseInt(args[0]) : STUDIES;
    System.out.println(
        "| Bias | Design | Measure | `resample` | `conventional` | `reclassify` | Delta, true values | Delta, medians |");
    System.out.println("|---|---|---|--:|--:|--:|--:|--:|");
    int outside = 0;
    for (Situation situation : Situations.all()) {
      if (args.length < 2 || situation.name().contains(args[1])) {
        double covered = printRow(situation, studies);
        outside += covered < LEAST || covered > MOST ? 1 : 0;
      }
    }
    System.out.printf(
        Locale.ROOT,
        "%n%d studies in each row: a standard error of %.2f points. Rows with `resample` outside %s%% to %s%%: %d.%n",
        studies,
        100 * Math.sqrt(0.95 * 0.05 / studies),
        LEAST,
        MOST,
        outside);
    System.exit(outside == 0 ? 0 : 1);
  }

  private static double printRow(Situation situation, int studies) {
    String head =
        "design: " + situation.design().key() + "\nmeasure: " + situation.measure() + "\n";
    Section plan = Documents.parse(head + situation.plan());
    Chain chain = PlanReader.chain(plan, PlanSources.NONE);
    Settings settings = PlanReader.settings(plan);
    long firstSeed = (long) (head + situation.name()).hashCode() << 32;
    List<Trial> trials =
        IntStream.range(0, studies)
            .parallel()
            .mapToObj(i -> new Trial(situation, chain, settings, firstSeed + i))
            .toList();
    double covered = percent(trials, trial -> trial.covers(RandomError.RESAMPLE));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | **%.1f** | %.1f | %s | %.1f | %.1f |%n",
        situation.name(),
        situation.design().key(),
        situation.measure(),
        covered,
        percent(trials, trial -> trial.covers(RandomError.CONVENTIONAL)),
        canReclassify(chain, settings)
            ? String.format(
                Locale.ROOT, "%.1f", percent(trials, trial -> trial.covers(RandomError.RECLASSIFY)))
            : "–",
        percent(trials, trial -> trial.deltaCovers(true)),
        percent(trials, trial -> trial.deltaCovers(false)));
    return covered;
  }

  private static boolean canReclassify(Chain chain, Settings settings) {
    try {
      new SimulationSettings(SimulationSettings.MIN_ITERATIONS, 1L, RandomError.RECLASSIFY, null)
          .check(chain);
      return !settings.sparseStrata();
    } catch (InputException undefined) {
      return false;
    }
  }

  private static double percent(List<Trial> trials, Predicate<Trial> covers) {
    return 100.0 * trials.parallelStream().filter(covers).count() / trials.size();
  }
}
