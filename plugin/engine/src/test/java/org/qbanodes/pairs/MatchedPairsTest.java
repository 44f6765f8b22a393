package org.qbanodes.pairs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.qbanodes.estimate.TestResult;
import org.qbanodes.plan.Plans;
import org.qbanodes.table.LeftOut;
import org.qbanodes.tabulation.Dichotomy;

class MatchedPairsTest {
  /** R: mcnemar.test and binom.test. */
  @Test
  void agreesWithR() {
    MatchedPairs pairs = new MatchedPairs(10, 40, 10, 40);
    assertThat(Plans.limits(pairs.logScale(0.95)))
        .containsExactly(new double[] {4, 2.000390574902, 7.998438005428}, within(1e-10));
    assertThat(Plans.limits(pairs.exact(0.95)))
        .containsExactly(new double[] {4, 1.965747616463, 8.969867324978}, within(1e-8));
    assertThat(Plans.limits(pairs.linear(0.95)))
        .containsExactly(new double[] {4, 1.2, 6.8}, within(0.05));
    assertThat(pairs.tests().get(1).statistic()).isCloseTo(16.82, within(1e-12));
    assertThat(pairs.tests().get(1).p()).isCloseTo(4.10978781e-5, within(1e-13));
    assertThat(pairs.tests().get(2).p()).isCloseTo(2.386133167676e-5, within(1e-15));
  }

  @Test
  void noDiscordantPairsGiveAPOfOneAndAMissingOddsRatio() {
    MatchedPairs pairs = new MatchedPairs(10, 0, 0, 40);
    assertThat(pairs.tests()).extracting(TestResult::p).containsOnly(1.0);
    assertThat(pairs.exact(0.95).value()).isNaN();
    assertThat(pairs.exact(0.95).note()).contains("no discordant pairs");
  }

  @Test
  void oneEmptyDiscordantCellLeavesAnExactLimit() {
    double share = Math.pow(0.025, 1 / 6.0);
    MatchedPairs pairs = new MatchedPairs(1, 6, 0, 1);
    assertThat(pairs.exact(0.95).lower()).isCloseTo(share / (1 - share), within(1e-9));
    assertThat(pairs.exact(0.95).upper()).isInfinite();
  }

  @Test
  void personRowsArePairedInAnyOrderAndAccountedFor() {
    PairCounter counter =
        new PairCounter(Dichotomy.exposure("drug", "yes"), Dichotomy.outcome("case", "1"));
    counter.add("a", "yes", 1);
    counter.add("b", "yes", 0);
    counter.add("c", null, 1);
    counter.add("b", "no", 1);
    counter.add("a", "no", 0);
    counter.add("c", "no", 0);
    counter.add(null, "no", 0);
    assertThatThrownBy(() -> counter.add("a", "no", 0))
        .hasMessageContainingAll("'a'", "two controls");
    PairCounter.Result result = counter.result();
    assertThat(result.pairs()).isEqualTo(new MatchedPairs(0, 1, 1, 0));
    assertThat(result.leftOut())
        .containsExactly(
            new LeftOut("missing pair", 1),
            new LeftOut("missing exposure", 1),
            new LeftOut("no usable partner", 1));
  }
}
