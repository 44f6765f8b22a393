package org.qbanodes.analysis.competing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;
import org.qbanodes.common.result.Progress;
import org.qbanodes.model.cox.BreslowTies;
import org.qbanodes.model.regression.Coefficient;

/**
 * Tells where ties make Breslow's ratios differ from Efron's, the default of Cox regression. Only
 * Breslow's score is linear in the events, and so stays unbiased with the correction's weights.
 */
final class TiedEvents {
  private TiedEvents() {}

  /**
   * @param breslow the uncorrected terms of the cause of interest
   */
  static Optional<Notice> check(
      CompetingRows rows, List<Coefficient> breslow, List<Curves> groups, Progress progress) {
    if (groups.stream().allMatch(curves -> curves.tiedShare() < BreslowTies.TIED_SHARE)) {
      return Optional.empty();
    }
    double[] efron = rows.of(Cause.OF_INTEREST).efronCoefficients(progress);
    return IntStream.range(0, efron.length)
        .filter(
            term ->
                BreslowTies.differ(
                    breslow.get(term).value(), efron[term], breslow.get(term).standardError()))
        .mapToObj(
            term ->
                CompetingNotice.MANY_TIES.of(
                    ("Many events are tied, and Breslow's method, which the correction needs, pulls"
                            + " the hazard ratios toward 1. Uncorrected, that of '%s' is %s, against"
                            + " %s by Efron's method, the default of Cox regression.")
                        .formatted(
                            breslow.get(term).term().name(),
                            Numbers.rounded(breslow.get(term).ratio().value(), 4),
                            Numbers.rounded(Math.exp(efron[term]), 4)),
                    "Give finer times, such as days. The cumulative incidence is not affected."))
        .findFirst();
  }
}
