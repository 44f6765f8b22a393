package org.qbanodes.competing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.qbanodes.number.Numbers;
import org.qbanodes.regression.Coefficient;
import org.qbanodes.result.Notice;
import org.qbanodes.result.Progress;

/**
 * Tells where ties make Breslow's ratios differ from Efron's, the default of Cox regression. Only
 * Breslow's score is linear in the events, and so stays unbiased with the correction's weights.
 */
final class TiedEvents {
  /** With a smaller share of an event's risk set failing with it, the two methods agree. */
  private static final double TIED_SHARE = 0.005;

  /** A difference is notable above both: in the coefficient, and in its standard errors. */
  private static final double NOTABLE = 0.01;

  private static final double NOTABLE_IN_ERRORS = 0.1;

  private TiedEvents() {}

  /**
   * @param breslow the uncorrected terms of the cause of interest
   */
  static Optional<Notice> check(
      CompetingRows rows, List<Coefficient> breslow, List<Curves> groups, Progress progress) {
    if (groups.stream().allMatch(curves -> curves.tiedShare() < TIED_SHARE)) {
      return Optional.empty();
    }
    double[] efron = rows.efronCoefficients(progress);
    return IntStream.range(0, efron.length)
        .filter(
            term ->
                Math.abs(breslow.get(term).value() - efron[term])
                    > Math.max(NOTABLE, NOTABLE_IN_ERRORS * breslow.get(term).standardError()))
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
