package org.qbanodes.model.term;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The terms' values, one array for each term. */
public final class ModelMatrix {
  private final List<Term> terms;
  private final double[][] columns;
  private final double[] scales;

  public ModelMatrix(List<Term> terms, double[][] columns) {
    this.terms = List.copyOf(terms);
    this.columns = columns;
    scales = new double[columns.length];
  }

  /**
   * Centres each term on the mean of the cases in its group, and scales it into −1 to 1. Neither
   * likelihood sees a shift within a group, and at the estimate the expected values balance those
   * of the cases, so this is the centre at which the information loses fewest digits.
   *
   * @param counts whether a subject enters the likelihood; the others are set to 0
   */
  public void standardize(int[] groupOf, int groups, IntPredicate isCase, IntPredicate counts) {
    int[] cases = new int[groups];
    int[] caseRows = IntStream.range(0, size()).filter(isCase).toArray();
    for (int i : caseRows) {
      cases[groupOf[i]]++;
    }
    boolean[] counted = new boolean[size()];
    for (int i = 0; i < counted.length; i++) {
      counted[i] = counts.test(i);
    }
    for (int term = 0; term < columns.length; term++) {
      double[] x = columns[term];
      double[] centres = new double[groups];
      for (int i : caseRows) {
        centres[groupOf[i]] += x[i] / cases[groupOf[i]];
      }
      double largest = 0;
      for (int i = 0; i < x.length; i++) {
        x[i] = counted[i] ? x[i] - centres[groupOf[i]] : 0;
        if (Math.abs(x[i]) > largest) {
          largest = Math.abs(x[i]);
        }
      }
      scales[term] = largest > 0 ? largest : 1;
      for (int i = 0; i < x.length; i++) {
        x[i] /= scales[term];
      }
    }
  }

  public List<Term> terms() {
    return terms;
  }

  /** The positions of each covariate's terms, which stand together. */
  public List<int[]> termsByCovariate() {
    List<int[]> groups = new ArrayList<>();
    for (int start = 0, end = 1; end <= terms.size(); end++) {
      if (end == terms.size() || !terms.get(end).covariate().equals(terms.get(start).covariate())) {
        groups.add(IntStream.range(start, end).toArray());
        start = end;
      }
    }
    return groups;
  }

  /** Before standardising: 0 for the reference level, and otherwise 1 + the place among these. */
  int level(int[] ofCovariate, int subject) {
    for (int i = 0; i < ofCovariate.length; i++) {
      if (columns[ofCovariate[i]][subject] == 1) {
        return i + 1;
      }
    }
    return 0;
  }

  /** Before standardising: the matrix of these subjects, in new arrays. */
  public ModelMatrix pick(int[] subjects) {
    return new ModelMatrix(
        terms,
        Arrays.stream(columns).map(x -> Covariates.pick(x, subjects)).toArray(double[][]::new));
  }

  public int size() {
    return columns.length == 0 ? 0 : columns[0].length;
  }

  /** Not a copy. */
  public double[][] columns() {
    return columns;
  }

  /** What a standardised coefficient is divided by to give one per unit of the covariate. */
  public double scale(int term) {
    return scales[term];
  }

  /** Adds Xβ to {@code sum}. */
  public void addPredictor(double[] coefficients, double[] sum) {
    int term = 0;
    // Four terms at a time, to pass over the sum less often.
    for (; term + 4 <= columns.length; term += 4) {
      addFour(coefficients, term, sum);
    }
    for (; term < columns.length; term++) {
      double[] x = columns[term];
      double coefficient = coefficients[term];
      for (int i = 0; i < sum.length; i++) {
        sum[i] += coefficient * x[i];
      }
    }
  }

  private void addFour(double[] coefficients, int first, double[] sum) {
    double[] x0 = columns[first];
    double[] x1 = columns[first + 1];
    double[] x2 = columns[first + 2];
    double[] x3 = columns[first + 3];
    double b0 = coefficients[first];
    double b1 = coefficients[first + 1];
    double b2 = coefficients[first + 2];
    double b3 = coefficients[first + 3];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = sum[i] + b0 * x0[i] + b1 * x1[i] + b2 * x2[i] + b3 * x3[i];
    }
  }

  /** The most that a step in the coefficients changes any subject's linear predictor. */
  public double reach(double[] step) {
    double[] change = new double[size()];
    addPredictor(step, change);
    double largest = 0;
    for (double value : change) {
      if (Math.abs(value) > largest) {
        largest = Math.abs(value);
      }
    }
    return largest;
  }
}
