package org.qbanodes.regression;

import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.result.Progress;
import org.qbanodes.table.Measure;

/**
 * Cox proportional hazards regression. It equals R's {@code coxph}, and {@code cch} for a
 * case-cohort sample, with these differences: it refuses where R gives a missing or a huge
 * coefficient, and whole-number weights get the robust variance like any others. Rows with a count
 * give what a row for each person gives. Except in a case-cohort sample, it also tests for {@link
 * ProportionalHazards}.
 */
public final class Cox {
  private Cox() {}

  public static Regression fit(Dataset data, CoxSettings settings, Progress progress) {
    Model asked = model(data, settings);
    return Estimates.orMissing(
        data,
        asked,
        settings.covariates(),
        account -> fit(data, settings, asked, account, progress));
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

  private static Regression fit(
      Dataset data, CoxSettings settings, Model asked, Account account, Progress progress) {
    CoxRows input = CoxRows.read(data, settings, account);
    if (settings.design() instanceof CoxDesign.CaseCohort design) {
      CaseCohortFrame frame =
          new CaseCohortFrame(data, design, input.times(), input.events(), account);
      CoxModel model = new CoxModel(input, false);
      return new CaseCohortEstimation(model, frame, progress).fit(asked, design.estimator());
    }
    return new CohortEstimation(input, false).fit(asked, true, progress);
  }
}
