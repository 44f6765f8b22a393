package org.qbanodes.benchmarks.cohort;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.qbanodes.analysis.sampling.Sample;
import org.qbanodes.data.cohort.Dataset;

/** A simulated cohort, or matched sets drawn from one, as columns of numbers. */
record Cohort(double[][] columns) {
  static final List<String> COLUMNS =
      List.of(
          "entry", "exit", "event", "exposed", "age", "sex", "dose", "score", "site", "weight",
          "set");

  /** Times are whole hours within ten years, so some events are tied. */
  private static final int HOURS = 87_600;

  /** One in a hundred is a case. */
  static Cohort simulate(int people) {
    return simulate(people, people / 100);
  }

  static Cohort simulate(int people, int cases) {
    Random random = new Random(1);
    double[][] rows = new double[people][];
    double[] onset = new double[people];
    for (int i = 0; i < people; i++) {
      double entry = random.nextInt(HOURS / 4);
      double exit = entry + 1 + random.nextInt(3 * HOURS / 4);
      double exposed = random.nextDouble() < 0.2 ? 1 : 0;
      double age = 40 + 40 * random.nextDouble();
      double sex = random.nextInt(2);
      double dose = Math.exp(0.5 * random.nextGaussian());
      double score = random.nextGaussian();
      double risk = Math.exp(0.7 * exposed + 0.03 * age + 0.3 * sex + 0.1 * dose - 0.2 * score);
      // As a share of the person's follow-up, under a baseline hazard that is still to be set.
      onset[i] = -Math.log(random.nextDouble()) / risk / (exit - entry);
      double weight = 1 + random.nextDouble();
      rows[i] =
          new double[] {
            entry, exit, 0, exposed, age, sex, dose, score, random.nextInt(10), weight, 0
          };
    }
    double baseline = Arrays.stream(onset).sorted().skip(cases).findFirst().orElseThrow();
    for (int i = 0; i < people; i++) {
      if (onset[i] < baseline) {
        rows[i][1] = rows[i][0] + Math.ceil((rows[i][1] - rows[i][0]) * onset[i] / baseline);
        rows[i][2] = 1;
      }
    }
    return new Cohort(byColumn(Arrays.asList(rows)));
  }

  /** The members of these risk sets; "event" then marks each set's case. */
  Cohort members(Sample sets) {
    double[][] picked = new double[columns.length][sets.size()];
    for (int i = 0; i < sets.size(); i++) {
      for (int column = 0; column < columns.length; column++) {
        picked[column][i] = columns[column][sets.inputRow(i)];
      }
      picked[COLUMNS.indexOf("event")][i] = sets.added().number(i, "setCase");
      picked[COLUMNS.indexOf("set")][i] = sets.added().number(i, "riskSet");
    }
    return new Cohort(picked);
  }

  int size() {
    return columns[0].length;
  }

  Dataset dataset(List<String> names) {
    Dataset.Builder builder = Dataset.builder(names);
    for (int column = 0; column < names.size(); column++) {
      for (double value : columns[COLUMNS.indexOf(names.get(column))]) {
        builder.number(column, value);
      }
    }
    return builder.build();
  }

  static double[][] byColumn(List<double[]> rows) {
    return IntStream.range(0, rows.get(0).length)
        .mapToObj(column -> rows.stream().mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }
}
