package org.qbanodes.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.qbanodes.common.Progress;
import org.qbanodes.regression.PartialLikelihood.Subjects;
import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.regression.data.EventTimes;
import org.qbanodes.regression.data.Factor;
import org.qbanodes.regression.data.Times;
import org.qbanodes.table.Measure;

/** The usable rows of a Cox regression, ready for any of its estimators. */
final class CoxModel {
  private final CoxSettings settings;
  private final Account account;
  private final int[] rows;
  private final IntPredicate isCase;
  private final int cases;
  private final int strata;
  private final int[] stratum;
  private final double[] offset;
  private final EventTimes eventTimes;
  private final ModelMatrix matrix;

  CoxModel(Dataset data, CoxSettings settings, Times times, BitSet events, Account account) {
    this.settings = settings;
    this.account = account;
    times.leaveOutUnusable(account, events);
    times.warnOfCalendar(account);
    Factor baselines = account.complete(data, settings.strata());
    Covariates covariates = new Covariates(data, settings.covariates(), account);
    double[] offsets = Covariates.offset(data, settings.offset(), account);
    int[] used = account.rows();
    rows = used;
    isCase = subject -> events.get(used[subject]);
    cases = (int) Arrays.stream(rows).filter(events::get).count();
    if (cases == 0) {
      throw account.refusal(
          "There are no events: '"
              + settings.event().column()
              + "' marks none in the rows in use.");
    }
    strata = baselines.size();
    stratum = baselines.codes(rows);
    offset = Covariates.pick(offsets, rows);
    eventTimes = new EventTimes(rows, times, events, baselines);
    matrix = covariates.matrix(rows);
    matrix.standardize(stratum, strata, isCase, eventTimes::isEverAtRisk);
  }

  List<Term> terms() {
    return matrix.terms();
  }

  /** Each subject's row in the dataset. Not a copy. */
  int[] rows() {
    return rows;
  }

  /**
   * @param followed whether a subject is at risk before its own event time
   */
  PartialLikelihood likelihood(double[] weights, IntPredicate followed) {
    return likelihood(weights, RiskSets.of(eventTimes, rows.length, isCase, followed));
  }

  PartialLikelihood selfPrenticeLikelihood(IntPredicate inSubcohort) {
    return likelihood(
        ones(rows.length), RiskSets.ofSubcohort(eventTimes, rows.length, isCase, inSubcohort));
  }

  private PartialLikelihood likelihood(double[] weights, RiskSets riskSets) {
    return new PartialLikelihood(
        matrix, new Subjects(stratum, strata, weights, offset), riskSets, settings.ties());
  }

  Newton.Fit maximize(PartialLikelihood likelihood, Progress progress) {
    return Newton.maximize(likelihood, matrix, "risk set", progress);
  }

  /** I⁻¹ (Σ c·u·u′) I⁻¹, for score residuals u with factors c. */
  static RealMatrix sandwich(
      Newton.Fit fit, double[][] residuals, double[] factors, Runnable heartbeat) {
    RealMatrix filling =
        MatrixUtils.createRealMatrix(Products.cross(residuals, factors, heartbeat));
    return fit.variance().multiply(filling).multiply(fit.variance());
  }

  static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  Regression report(String name, Newton.Fit fit, RealMatrix variance, String varianceName) {
    BitSet strataInUse = new BitSet(strata);
    Arrays.stream(stratum).forEach(strataInUse::set);
    return new Estimates(matrix, fit, variance, varianceName)
        .report(
            new Regression.Model(name, settings.ties().key(), Measure.HR, settings.confidence()),
            new Regression.Counts(rows.length, cases, strataInUse.cardinality()),
            account);
  }
}
