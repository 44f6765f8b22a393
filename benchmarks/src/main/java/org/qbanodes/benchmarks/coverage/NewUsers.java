package org.qbanodes.benchmarks.coverage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.algebra.Products;

/**
 * A new-user cohort that is followed by the week for up to three years. Age and frailty raise both
 * the chance of the drug and the hazard, and the drug doubles the hazard. The exposed stop twice as
 * fast as the unexposed. Its truths are computed, and not simulated.
 *
 * @param rate of events in a week, in the young without frailty or the drug
 */
record NewUsers(double rate, Set<Fault> faults) {
  static final List<String> COLUMNS =
      List.of("drug", "event", "time", "old", "frail", "lost", "clinic");
  static final int HORIZON = 104;
  static final double FALSE_POSITIVES = 0.0003;

  private static final int WEEKS = 156;
  private static final int CLINICS = 100;
  private static final double LOSS = 0.004;

  /** What is wrong with the records, or special about the people. */
  enum Fault {
    /** Sensitivity 0.85 and specificity 0.95. */
    EXPOSURE,
    /** Sensitivity 0.8, with missed cases who stay, and {@link #FALSE_POSITIVES} in a week. */
    OUTCOME,
    /** 90% of the exposed cases are kept, and half of everyone else. */
    SELECTION,
    /** A hazard ratio of 2, in 50% of the exposed and 20% of the unexposed. */
    CONFOUNDER,
    /**
     * After a loss the hazard is 2 times as high in the exposed, and 0.8 times in the unexposed.
     */
    LOSS,
    /**
     * The people of a clinic resemble each other in age, frailty and the drug, and in when they
     * fall ill.
     */
    CLINICS
  }

  private static double score(int old, int frail) {
    return 1 / (1 + Math.exp(1.2 - 0.8 * old - 1.3 * frail));
  }

  private double hazard(int drug, int old, int frail, int hidden) {
    return rate * Math.exp(0.5 * old + 0.7 * frail) * (1 + drug) * (1 + hidden);
  }

  private double prevalence(int drug) {
    return faults.contains(Fault.CONFOUNDER) ? 0.2 + 0.3 * drug : 0;
  }

  private static double stopping(int drug) {
    return 0.003 * (1 + drug);
  }

  List<double[]> draw(int people, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] clinics = new double[CLINICS][];
    Arrays.setAll(clinics, clinic -> random.doubles(4).toArray());
    List<double[]> rows = new ArrayList<>();
    while (rows.size() < people) {
      int clinic = random.nextInt(CLINICS);
      // Each number is uniform, whether it is the clinic's or the person's own.
      double[] chance =
          faults.contains(Fault.CLINICS) && random.nextDouble() < 0.3
              ? clinics[clinic]
              : random.doubles(4).toArray();
      double[] row = person(random, chance, clinic);
      if (!faults.contains(Fault.SELECTION)
          || random.nextDouble() < (row[0] * row[1] == 1 ? 0.9 : 0.5)) {
        rows.add(row);
      }
    }
    return rows;
  }

  private double[] person(SplittableRandom random, double[] chance, int clinic) {
    int old = chance[0] < 0.5 ? 1 : 0;
    int frail = chance[1] < 0.3 ? 1 : 0;
    int drug = chance[2] < score(old, frail) ? 1 : 0;
    double onset =
        -Math.log(chance[3])
            / hazard(drug, old, frail, random.nextDouble() < prevalence(drug) ? 1 : 0);
    if (faults.contains(Fault.OUTCOME)) {
      onset =
          Math.min(
              random.nextDouble() < 0.8 ? onset : Double.POSITIVE_INFINITY,
              random.nextExponential() / FALSE_POSITIVES);
    }
    double event = Math.ceil(onset);
    double loss =
        faults.contains(Fault.LOSS) ? Math.ceil(random.nextExponential() / LOSS) : WEEKS + 1;
    double time =
        Math.min(
            Math.min(event, loss),
            Math.min(WEEKS, Math.ceil(random.nextExponential() / stopping(drug))));
    int recorded =
        !faults.contains(Fault.EXPOSURE)
            ? drug
            : random.nextDouble() < (drug == 1 ? 0.85 : 0.05) ? 1 : 0;
    return new double[] {
      recorded,
      event == time ? 1 : 0,
      time,
      old,
      frail,
      event > time && loss == time ? 1 : 0,
      clinic
    };
  }

  /**
   * A kind of people in an arm: their share, their terms, and their survival by the end of each
   * week.
   */
  private record Kind(double share, int[] terms, double[] survival) {}

  /**
   * @param everyone whether each arm holds the whole population, and not those who are in it
   */
  private List<Kind> kinds(boolean everyone) {
    List<Kind> kinds = new ArrayList<>();
    for (int bits = 0; bits < 16; bits++) {
      int drug = bits & 1;
      int old = bits >> 1 & 1;
      int frail = bits >> 2 & 1;
      int hidden = bits >> 3;
      double e = score(old, frail);
      double p = everyone ? e * prevalence(1) + (1 - e) * prevalence(0) : prevalence(drug);
      double share =
          0.5
              * (frail == 1 ? 0.3 : 0.7)
              * (everyone ? 1 : drug == 1 ? e : 1 - e)
              * (hidden == 1 ? p : 1 - p);
      kinds.add(
          new Kind(
              share,
              new int[] {drug, old, frail, hidden},
              survival(hazard(drug, old, frail, hidden), drug == 1 ? 2 : 0.8)));
    }
    return kinds;
  }

  private double[] survival(double hazard, double afterLoss) {
    double[] survival = Products.ones(WEEKS + 1);
    double staying = faults.contains(Fault.LOSS) ? Math.exp(-LOSS) : 1;
    double followed = 1;
    double lost = 0;
    for (int week = 1; week <= WEEKS; week++) {
      followed *= Math.exp(-hazard);
      lost = lost * Math.exp(-afterLoss * hazard) + followed * (1 - staying);
      followed *= staying;
      survival[week] = followed + lost;
    }
    return survival;
  }

  /**
   * The hazard ratio is what the model would converge to without errors or losses.
   *
   * @param weighted whether the model has weights and the exposure alone, and not the covariates
   */
  double truth(Measure measure, boolean weighted) {
    if (measure == Measure.HR) {
      return hazardRatio(kinds(weighted), weighted ? 1 : faults.contains(Fault.CONFOUNDER) ? 4 : 3);
    }
    double[] risks = new double[2];
    kinds(true)
        .forEach(kind -> risks[kind.terms()[0]] += kind.share() * (1 - kind.survival()[HORIZON]));
    return measure == Measure.RR ? risks[1] / risks[0] : risks[1] - risks[0];
  }

  /** Solves Breslow's expected score by iterative proportional fitting. */
  private static double hazardRatio(List<Kind> kinds, int terms) {
    double[] relative = Products.ones(kinds.size());
    double ratio = 1;
    for (int step = 0; step < 800; step++) {
      int term = step % terms;
      double events = 0;
      double expected = 0;
      for (int week = 1; week <= WEEKS; week++) {
        double[] cases = new double[2];
        double[] atRisk = new double[2];
        for (int i = 0; i < relative.length; i++) {
          Kind kind = kinds.get(i);
          double followed = kind.share() * Math.exp(-stopping(kind.terms()[0]) * (week - 1));
          cases[kind.terms()[term]] +=
              followed * (kind.survival()[week - 1] - kind.survival()[week]);
          atRisk[kind.terms()[term]] += followed * kind.survival()[week - 1] * relative[i];
        }
        events += cases[1];
        expected += (cases[0] + cases[1]) * atRisk[1] / (atRisk[0] + atRisk[1]);
      }
      for (int i = 0; i < relative.length; i++) {
        relative[i] *= kinds.get(i).terms()[term] == 1 ? events / expected : 1;
      }
      ratio *= term == 0 ? events / expected : 1;
    }
    return ratio;
  }
}
