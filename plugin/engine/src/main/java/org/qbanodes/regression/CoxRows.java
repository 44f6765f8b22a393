package org.qbanodes.regression;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.qbanodes.regression.data.Account;
import org.qbanodes.regression.data.Dataset;
import org.qbanodes.regression.data.Times;

/**
 * What every Cox model reads first of its rows.
 *
 * @param counts the people in each row of the dataset
 */
record CoxRows(
    Dataset data,
    CoxSettings settings,
    Times times,
    BitSet events,
    double[] counts,
    Account account) {
  private static final double MAX_COUNT = 1e12;

  static CoxRows read(Dataset data, CoxSettings settings, Account account) {
    Times times = new Times(data, settings.followUp());
    String count = settings.design() instanceof CoxDesign.Cohort cohort ? cohort.count() : null;
    double[] counts = counts(data, count, account);
    BitSet events = settings.event().read(data, "event", account);
    Oversights.ofCox(data, settings, account);
    return new CoxRows(data, settings, times, events, counts, account);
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
}
