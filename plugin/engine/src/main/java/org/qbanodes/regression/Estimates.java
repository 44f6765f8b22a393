package org.qbanodes.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.qbanodes.common.Numbers;
import org.qbanodes.common.ResultTable;
import org.qbanodes.common.ResultTable.Row;
import org.qbanodes.regression.Regression.Counts;
import org.qbanodes.regression.Regression.Model;
import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.CohortNotice;
import org.qbanodes.table.LeftOut;

/**
 * Turns a fit into tables, in the covariates' own units.
 *
 * @param variance of the standardised coefficients
 */
record Estimates(ModelMatrix matrix, Newton.Fit fit, RealMatrix variance, String varianceName) {
  static final String MODEL_BASED = "model";

  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
  private static final int FEW_CASES_PER_TERM = 5;

  /** A ratio beyond e to this power, about 22,000, needs a word of explanation. */
  private static final double LARGE_COEFFICIENT = 10;

  Regression report(Model model, Counts counts, Account account) {
    int terms = matrix.terms().size();
    if (counts.cases() < FEW_CASES_PER_TERM * terms) {
      account.warn(
          CohortNotice.FEW_CASES.of(
              "With fewer than %s cases for each term (cases: %s, terms: %s), ratios tend to lie too far from 1 and their intervals are rough."
                  .formatted(FEW_CASES_PER_TERM, counts.cases(), terms),
              "Use fewer covariates, or merge levels."));
    }
    List<Row> rows = new ArrayList<>();
    for (int term = 0; term < terms; term++) {
      rows.add(term(term, model, account));
    }
    Row summary =
        new Row()
            .text(model.name())
            .text(model.ties())
            .text(varianceName)
            .number(model.confidence())
            .integer(counts.rows())
            .integer(account.leftOut().stream().mapToLong(LeftOut::rows).sum())
            .integer(counts.cases())
            .integer(counts.strata())
            .number(fit.logLikelihood())
            .number(fit.nullLogLikelihood())
            .integer(fit.iterations());
    return new Regression(
        new ResultTable("terms", Regression.TERM_COLUMNS, rows),
        new ResultTable("tests", Regression.TEST_COLUMNS, tests()),
        new ResultTable("summary", Regression.SUMMARY_COLUMNS, List.of(summary)),
        account.leftOut(),
        account.warnings());
  }

  private Row term(int index, Model model, Account account) {
    Term term = matrix.terms().get(index);
    double coefficient = fit.coefficients()[index] / matrix.scale(index);
    double se = Math.sqrt(variance.getEntry(index, index)) / matrix.scale(index);
    double margin = NORMAL.inverseSurvivalProbability((1 - model.confidence()) / 2) * se;
    if (Math.abs(coefficient) + margin > LARGE_COEFFICIENT) {
      account.warn(
          CohortNotice.EXTREME_RATIO.of(
              "The ratio for '%s', or a limit of it, is extreme.".formatted(term.name()),
              matrix.scale(index) < 0.5
                  ? "It is for one unit, and the values lie within %s of those of the cases: rescale the covariate."
                      .formatted(Numbers.rounded(matrix.scale(index), 2))
                  : "The data are close to separation or to collinearity: merge levels or remove a covariate."));
    }
    return new Row()
        .text(term.name())
        .number(coefficient)
        .number(se)
        .text(model.measure().key())
        .number(Math.exp(coefficient))
        .number(Math.exp(coefficient - margin))
        .number(Math.exp(coefficient + margin))
        .number(coefficient / se)
        .number(2 * NORMAL.survivalProbability(Math.abs(coefficient / se)))
        .text(term.covariate())
        .text(term.level())
        .text(term.reference());
  }

  private List<Row> tests() {
    List<Term> terms = matrix.terms();
    List<Row> tests = new ArrayList<>();
    if (varianceName.equals(MODEL_BASED)) {
      double ratio = Math.max(0, 2 * (fit.logLikelihood() - fit.nullLogLikelihood()));
      tests.add(test("likelihood-ratio", "", ratio, terms.size()));
      tests.add(test("score", "", fit.scoreStatistic(), terms.size()));
    }
    tests.add(test("wald", "", wald(IntStream.range(0, terms.size()).toArray()), terms.size()));
    for (String covariate : terms.stream().map(Term::covariate).distinct().toList()) {
      int[] own =
          IntStream.range(0, terms.size())
              .filter(term -> terms.get(term).covariate().equals(covariate))
              .toArray();
      if (own.length > 1) {
        tests.add(test("wald-covariate", covariate, wald(own), own.length));
      }
    }
    return tests;
  }

  /** β′V⁻¹β of some terms; NaN if their variance is singular. */
  private double wald(int[] terms) {
    double[] coefficients = Arrays.stream(terms).mapToDouble(i -> fit.coefficients()[i]).toArray();
    double[] diagonal = Arrays.stream(terms).mapToDouble(i -> variance.getEntry(i, i)).toArray();
    return Inversion.of(variance.getSubMatrix(terms, terms).getData(), diagonal)
            instanceof Inverse inverse
        ? Products.dot(coefficients, inverse.matrix().operate(coefficients))
        : Double.NaN;
  }

  private static Row test(String name, String covariate, double statistic, int df) {
    return new Row()
        .text(name)
        .text(covariate)
        .number(statistic)
        .integer(df)
        .number(
            Double.isNaN(statistic)
                ? Double.NaN
                : ChiSquaredDistribution.of(df).survivalProbability(statistic));
  }
}
