package org.qbanodes.model.cox;

import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Heartbeat;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.regression.CoxDesign;
import org.qbanodes.model.regression.CoxSettings;
import org.qbanodes.model.regression.Estimates;
import org.qbanodes.model.regression.Estimator;
import org.qbanodes.model.regression.Model;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.regression.Ties;

/**
 * Cox proportional hazards regression. It equals R's {@code coxph}, and {@code cch} for a
 * case-cohort sample, with these differences: it refuses where R gives a missing or a huge
 * coefficient (except for {@link SparseLevels}), and whole-number weights get the robust variance
 * like any others. Rows with a count give what a row for each person gives. Except in a case-cohort
 * sample, it also tests for {@link ProportionalHazards}.
 */
public final class Cox {
  private record Fitted(CoxModel model, Regression regression) {}

  private Cox() {}

  public static Regression fit(Dataset data, CoxSettings settings, Progress progress) {
    return Heartbeat.during(progress, watched -> fitOrMissing(data, settings, watched));
  }

  private static Regression fitOrMissing(Dataset data, CoxSettings settings, Progress progress) {
    Model asked = model(data, settings);
    return Estimates.orMissing(
        data,
        asked,
        settings.covariates(),
        account -> {
          Fitted fitted = fit(data, settings, account, true, progress);
          return withTiesChecked(fitted.regression(), fitted.model(), data, settings, progress)
              .withMissing(fitted.model().lostTerms(), settings.covariates());
        });
  }

  static Model model(Dataset data, CoxSettings settings) {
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

  /** Adds a warning if Breslow's method was chosen, and Efron's gives another result. */
  static Regression withTiesChecked(
      Regression fit, CoxModel model, Dataset data, CoxSettings settings, Progress progress) {
    if (!model.hasDoubtfulTies()) {
      return fit;
    }
    CoxSettings efron = settings.with(Ties.EFRON, settings.design());
    try {
      Regression other =
          fit(data, efron, new RowAccounting(data), false, progress.part(1, 1)).regression();
      return BreslowTies.between(fit.coefficients(), other.coefficients())
          .map(fit::withWarning)
          .orElse(fit);
    } catch (InputException beyondEfron) {
      // There is nothing to compare with, as when the counts hold too many events.
      return fit;
    }
  }

  private static Fitted fit(
      Dataset data,
      CoxSettings settings,
      RowAccounting account,
      boolean tested,
      Progress progress) {
    Model asked = model(data, settings);
    CoxRows input = CoxRows.read(data, settings, account);
    if (settings.design() instanceof CoxDesign.CaseCohort design) {
      CaseCohortFrame frame =
          new CaseCohortFrame(data, design, input.times(), input.events(), account);
      CoxModel model = new CoxModel(input, false);
      return new Fitted(
          model, new CaseCohortEstimation(model, frame, progress).fit(asked, design.estimator()));
    }
    CohortEstimation cohort = new CohortEstimation(input, false);
    return new Fitted(cohort.model(), cohort.fit(asked, tested, progress));
  }
}
