package org.qbanodes.model.regression;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.qbanodes.data.cohort.CohortNotice;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.table.Measure;
import org.qbanodes.model.estimate.Estimate;
import org.qbanodes.model.term.ModelTerm;
import org.qbanodes.model.term.Term;

/** Runs an analysis of rows that may give no estimate. */
public final class Attempt {
  private Attempt() {}

  /**
   * Refuses if there is no estimate, unless the data may be empty.
   *
   * @param missing makes the result for that case, from the account, which has the notice, and the
   *     reason
   */
  public static <T> T orMissing(
      Dataset data, Function<RowAccounting, T> fit, BiFunction<RowAccounting, String, T> missing) {
    RowAccounting account = new RowAccounting(data);
    try {
      return fit.apply(account);
    } catch (NoEstimateException e) {
      if (!data.options().allowEmpty()) {
        throw e.withNotices(account.warnings());
      }
      account.warn(CohortNotice.noEstimate(String.valueOf(e.getMessage())));
      return missing.apply(account, String.valueOf(e.getMessage()));
    }
  }

  /** A term without an estimate for each covariate. */
  public static List<Coefficient> missingTerms(
      List<? extends ModelTerm> covariates, Measure measure) {
    Estimate ratio = Estimate.missing(measure, "");
    return covariates.stream()
        .map(c -> new Coefficient(new Term(c.label(), "", ""), Double.NaN, Double.NaN, ratio))
        .toList();
  }
}
