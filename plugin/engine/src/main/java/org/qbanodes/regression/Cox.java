package org.qbanodes.regression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.CohortNotice;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.regression.data.Factor;
import org.qbanodes.regression.data.NoEstimateException;
import org.qbanodes.regression.data.Times;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;

/**
 * Cox proportional hazards regression. It equals R's {@code coxph}, and {@code cch} for a
 * case-cohort sample, with these differences: it refuses where R gives a missing or a huge
 * coefficient, and whole-number weights get the robust variance like any others. Rows with a count
 * give what a row for each person gives.
 */
public final class Cox {
  private static final int FEW_CLUSTERS = 30;
  private static final double MAX_COUNT = 1e12;

  /** Ratios of the robust to the model-based variance. */
  private static final double SUSPECT = 0.25;

  private static final double VANISHED = 1e-10;

  private Cox() {}

  public static Regression fit(Dataset data, CoxSettings settings, Progress progress) {
    Model asked = model(data, settings);
    return Estimates.orMissing(
        data,
        asked,
        settings.covariates(),
        account -> fit(data, settings, asked, account, progress));
  }

  private static Model model(Dataset data, CoxSettings settings) {
    Estimator estimator =
        settings.design() instanceof CoxDesign.CaseCohort sample ? sample.estimator() : null;
    Model.Errors errors = Model.Errors.DESIGN;
    if (settings.design() instanceof CoxDesign.Cohort cohort) {
      errors = cohort.isRobust() ? Model.Errors.ROBUST : Model.Errors.MODEL;
    }
    return new Model(
        settings.ties(),
        estimator,
        errors,
        Measure.HR,
        settings.confidence(),
        settings.event().label(data));
  }

  private static Regression fit(
      Dataset data, CoxSettings settings, Model asked, Account account, Progress progress) {
    Times times = new Times(data, settings.followUp());
    String count = settings.design() instanceof CoxDesign.Cohort cohort ? cohort.count() : null;
    double[] counts = counts(data, count, account);
    BitSet events = settings.event().read(data, "event", account);
    Oversights.ofCox(data, settings, account);
    if (settings.design() instanceof CoxDesign.CaseCohort design) {
      CaseCohortFrame frame = new CaseCohortFrame(data, design, times, events, account);
      CoxModel model = new CoxModel(data, settings, times, events, counts, account);
      return new CaseCohortEstimation(model, frame, progress).fit(asked, design.estimator());
    }
    CoxDesign.Cohort design = (CoxDesign.Cohort) settings.design();
    double[] weights = weights(data, design.weight(), account);
    String cluster = design.cluster();
    Factor clusters = cluster == null ? null : account.complete(List.of(cluster));
    CoxModel model = new CoxModel(data, settings, times, events, counts, account);
    double[] weightsInUse = Covariates.pick(weights, model.rows());
    Oversights.ofWeights(design, weightsInUse, account);
    double leastWeight = Arrays.stream(weightsInUse).min().orElseThrow();
    double[] people = model.people();
    Arrays.setAll(weightsInUse, subject -> weightsInUse[subject] * people[subject]);
    PartialLikelihood likelihood = model.likelihood(weightsInUse, subject -> true);
    Newton.Fit fit = model.maximize(likelihood, progress);
    if (!design.isRobust()) {
      return model.report(asked, fit, fit.variance());
    }
    Runnable heartbeat = () -> progress.report(1);
    double[][] residuals = likelihood.scoreResiduals(fit.coefficients(), heartbeat);
    // The residual of n like people is n·u, and they add n·u·u′.
    double[] factors = Arrays.stream(people).map(n -> 1 / n).toArray();
    if (cluster != null && clusters != null) {
      residuals = sumByCluster(residuals, clusters.codes(model.rows()), cluster, account);
      factors = CoxModel.ones(residuals[0].length);
    }
    RealMatrix robust = CoxModel.sandwich(fit, residuals, factors, heartbeat);
    checkRobust(robust, fit.variance().scalarMultiply(leastWeight), model.terms(), account);
    return model.report(asked, fit, robust);
  }

  /** The sandwich collapses for a term that rests on one or two people, whom the fit reproduces. */
  private static void checkRobust(
      RealMatrix robust, RealMatrix expected, List<Term> terms, Account account) {
    for (int term = 0; term < terms.size(); term++) {
      double ratio = robust.getEntry(term, term) / expected.getEntry(term, term);
      String name = terms.get(term).name();
      if (!(ratio > VANISHED)) {
        throw new NoEstimateException(
            "The robust variance of '"
                + name
                + "' is 0: too few rows or clusters bear on it. Merge sparse levels or remove the covariate.");
      }
      if (ratio < SUSPECT) {
        account.warn(
            CohortNotice.SMALL_ROBUST_ERROR.of(
                "The robust standard error of '"
                    + name
                    + "' is less than half the model-based one. If few rows or clusters bear on it, its interval is too narrow.",
                "Merge sparse levels or remove the covariate."));
      }
    }
  }

  private static double[] counts(Dataset data, @Nullable String column, Account account) {
    if (column == null) {
      return CoxModel.ones(data.size());
    }
    double[] counts = account.complete(column, data.numbers(column));
    data.refuseAny(
        column,
        row -> counts[row] < 0 || counts[row] % 1 > 0 || counts[row] > MAX_COUNT,
        row ->
            "but a count must be a whole number of people. If the column holds weights, choose it"
                + " as the weight");
    account.countBy(counts);
    return counts;
  }

  private static double[] weights(Dataset data, @Nullable String column, Account account) {
    if (column == null) {
      return CoxModel.ones(data.size());
    }
    double[] weights = account.complete(column, data.numbers(column));
    data.refuseAny(column, row -> weights[row] < 0, row -> "but a weight cannot be negative");
    account.leaveOut("weight 0", row -> weights[row] == 0);
    return weights;
  }

  private static double[][] sumByCluster(
      double[][] residuals, int[] clusterOf, String column, Account account) {
    BitSet inUse = new BitSet();
    Arrays.stream(clusterOf).forEach(inUse::set);
    int clusters = inUse.cardinality();
    if (clusters <= residuals.length) {
      throw new NoEstimateException(
          ("A robust variance needs more clusters than terms (clusters in '%s': %s, terms: %s)."
                  + " Use the column for strata instead.")
              .formatted(column, clusters, residuals.length));
    }
    if (clusters < FEW_CLUSTERS) {
      account.warn(
          CohortNotice.FEW_CLUSTERS.of(
              "'%s' has only %s clusters. With so few, robust intervals tend to be too narrow."
                  .formatted(column, clusters),
              "If the column is a centre or the like, take it as strata instead, or cluster by person."));
    }
    double[][] sums = new double[residuals.length][inUse.length()];
    for (int term = 0; term < sums.length; term++) {
      for (int i = 0; i < clusterOf.length; i++) {
        sums[term][clusterOf[i]] += residuals[term][i];
      }
    }
    return sums;
  }
}
