package org.qbanodes.regression;

import java.util.BitSet;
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

  static CoxRows read(Dataset data, CoxSettings settings, Account account) {
    Times times = new Times(data, settings.followUp());
    String count = settings.design() instanceof CoxDesign.Cohort cohort ? cohort.count() : null;
    double[] counts = account.counts(count);
    BitSet events = settings.event().read(data, "event", account);
    Oversights.ofCox(data, settings, account);
    return new CoxRows(data, settings, times, events, counts, account);
  }
}
