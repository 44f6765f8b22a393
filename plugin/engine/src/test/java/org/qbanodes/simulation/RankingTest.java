package org.qbanodes.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.analysis.plan.Plans.WTC;
import static org.qbanodes.analysis.plan.Plans.cohort;
import static org.qbanodes.analysis.plan.Plans.run;
import static org.qbanodes.analysis.plan.Plans.steps;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.qbanodes.common.result.ResultTable;

/**
 * The ranking, where it has a closed form. With perfect specificity, ln RR is the observed one,
 * less ln Se₁, plus ln Se₀, less the log of a selection factor. So log-normal parameters make it a
 * sum of normal variables.
 */
class RankingTest {
  private static final double CRUDE = 476.0 / 9762 / (450.0 / 15986);
  private static final String EXPOSED = "step1.sensitivityExposed";
  private static final String UNEXPOSED = "step1.sensitivityUnexposed";
  private static final String FACTOR = "step2.factor";

  /** Three Monte Carlo errors of a share, at most, in 10,000 draws. */
  private static final double NOISE = 0.025;

  private static Simulation simulate(String plan) {
    return run(plan + "psa: {iterations: 10000, seed: 1}").simulation();
  }

  private static List<Driver> drivers(String plan) {
    return simulate(plan).scenarios().get(0).drivers();
  }

  /** From the standard deviations of the three logarithms. */
  private static String plan(double exposed, double unexposed, double rho, double factor) {
    return WTC
        + steps(
            ("outcome-misclassification, specificity: 1,"
                    + " sensitivityExposed: 'log-normal(-0.7, %s, 0, 1)', sensitivityUnexposed: 'log-normal(-0.7, %s, 0, 1)',"
                    + " correlations: [{between: [sensitivityExposed, sensitivityUnexposed], rho: %s}]")
                .formatted(exposed, unexposed, rho),
            "selection, factor: 'log-normal(0, %s)'".formatted(factor));
  }

  private static Driver named(List<Driver> drivers, String name) {
    return drivers.stream().filter(driver -> driver.parameter().equals(name)).findAny().get();
  }

  /**
   * With a factor of 0.08, moving one sensitivity alone would put the pair first. With 0.04, each
   * one's correlation with the estimate would put it last.
   */
  @ParameterizedTest
  @CsvSource({"0.8, 0.08, 2", "0.8, 0.04, 1", "-0.8, 0.15, 1", "0.99, 0.01, 1", "1, 0.01, 2"})
  void twoCorrelatedSensitivitiesRankByWhatIsLeftOfTheirEffects(
      double rho, double factor, int rank) {
    List<Driver> drivers = drivers(plan(0.1, 0.1, rho, factor));
    double ofPair = 2 * 0.1 * 0.1 * (1 - rho);
    double share = ofPair / (ofPair + factor * factor);
    Driver.Group pair = named(drivers, EXPOSED).group();
    assertThat(named(drivers, UNEXPOSED).group()).isEqualTo(pair);
    assertThat(pair.rank()).isEqualTo(rank);
    assertThat(drivers.get(0).group().rank()).isOne();
    assertThat(pair.share()).isCloseTo(share, within(NOISE));
    assertThat(named(drivers, EXPOSED).share()).isCloseTo(share / 2, within(NOISE));
    assertThat(named(drivers, FACTOR).share()).isCloseTo(1 - share, within(NOISE));
    assertThat(Math.log(pair.from() / CRUDE)).isCloseTo(-1.96 * Math.sqrt(ofPair), within(0.015));
    assertThat(Math.log(pair.to() / CRUDE)).isCloseTo(1.96 * Math.sqrt(ofPair), within(0.015));
  }

  /** Of two inputs, one's Shapley value is the mean of what it explains first and what last. */
  @Test
  void aGroupsShareIsSplitByShapleyValues() {
    List<Driver> drivers = drivers(plan(0.05, 0.12, 0.5, 0.05));
    double total = 0.05 * 0.05 + 0.12 * 0.12 - 2 * 0.5 * 0.05 * 0.12 + 0.05 * 0.05;
    double first = Math.pow(0.12 - 0.5 * 0.05, 2);
    double last = 0.12 * 0.12 * (1 - 0.5 * 0.5);
    assertThat(drivers).map(Driver::parameter).containsExactly(UNEXPOSED, EXPOSED, FACTOR);
    assertThat(drivers.get(0).share()).isCloseTo((first + last) / 2 / total, within(NOISE));
    assertThat(drivers.get(0).share() + drivers.get(1).share())
        .isCloseTo(drivers.get(0).group().share(), within(1e-12));
  }

  @Test
  void independentParametersStandAloneAndWeakOnesAreToldApartBesideAStrongOne() {
    List<Driver> drivers = drivers(plan(0.004, 0.006, 0, 0.4));
    double total = 0.004 * 0.004 + 0.006 * 0.006 + 0.4 * 0.4;
    assertThat(drivers).map(Driver::parameter).containsExactly(FACTOR, UNEXPOSED, EXPOSED);
    assertThat(drivers).map(driver -> driver.group().rank()).containsExactly(1, 2, 3);
    assertThat(drivers.get(1).share()).isCloseTo(0.006 * 0.006 / total, within(5e-5));
  }

  /** The risk difference falls by (p₁ − p₀)·k, and each factor has mean 0. */
  @Test
  void whatOnlyACombinationDoesIsNobodysShare() {
    List<Driver> drivers =
        drivers(
            cohort(400, 300, 600, 700)
                + steps(
                    "confounding, measure: RD, effect: 'uniform(-0.1, 0.1)',"
                        + " prevalenceExposed: 'uniform(0.3, 0.7)', prevalenceUnexposed: 0.5"));
    assertThat(drivers).hasSize(2).allMatch(driver -> driver.share() < 0.005);
  }

  @Test
  void aStepsOwnDrawsAreOneGroup() {
    List<Driver> drivers =
        drivers(
            WTC
                + steps(
                    "outcome-misclassification, specificity: 1,"
                        + " sensitivityExposed: {draws: [0.4, 0.8]}, sensitivityUnexposed: {draws: [0.4, 0.8]}",
                    "selection, factor: 'uniform(1, 1.01)'"));
    assertThat(Driver.byGroup(drivers)).map(List::size).containsExactly(1, 2);
    assertThat(named(drivers, FACTOR).share()).isCloseTo(1, within(0.01));
    assertThat(named(drivers, EXPOSED).group().from()).isCloseTo(CRUDE / 1.005, within(1e-9));
  }

  @Test
  void anEstimateThatDoesNotVaryHasNoShares() {
    assertThat(
            drivers(
                WTC
                    + steps(
                        "outcome-misclassification, specificity: 1, sensitivity: 'beta(9, 1)'")))
        .singleElement()
        .matches(driver -> Double.isNaN(driver.share()));
  }

  @Test
  void theTableHasTheSameRankingAndNoneForAnImpossibleScenario() {
    ResultTable table = SimulationTables.drivers(simulate(plan(0.1, 0.1, 0.8, 0.08)));
    assertThat(table.text(0, "parameter")).isEqualTo(FACTOR);
    assertThat(table.number(2, "rank")).isEqualTo(3);
    assertThat(table.number(2, "groupRank")).isEqualTo(2);
    assertThat(table.number(2, "groupShare")).isCloseTo(0.004 / 0.0104, within(NOISE));
    assertThat(table.number(2, "varianceShare")).isCloseTo(0.002 / 0.0104, within(NOISE));

    String step =
        "outcome-misclassification, specificity: [0.5, 1], sensitivityExposed: 'beta(90, 10)',"
            + " sensitivityUnexposed: 'beta(90, 10)',"
            + " correlations: [{between: [sensitivityExposed, sensitivityUnexposed], rho: 0.8}]";
    table = SimulationTables.drivers(simulate(WTC + steps(step)));
    assertThat(table.number(0, "groupShare")).isNaN();
    assertThat(table.number(0, "groupFrom")).isNaN();
    assertThat(table.number(2, "groupShare")).isCloseTo(1, within(0.01));
  }
}
