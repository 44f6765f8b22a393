package org.qbanodes.model.imputation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.model.family.RecordedRows;
import org.qbanodes.model.term.ModelMatrix;

/** The draws have the distributions that theory gives them. Person i is in cell i mod 4. */
class ChainedEquationsTest {
  private static final int PEOPLE = 24_000;
  private static final int RECORDED = PEOPLE / 2;

  private static Persons persons(int size) {
    byte[] cells = new byte[size];
    IntStream.range(0, size).forEach(i -> cells[i] = (byte) (i % 4));
    return new Persons(
        IntStream.range(0, size).toArray(),
        new RecordedRows(cells, new int[size], null, null, null, null, null));
  }

  private static ChainedEquations of(
      int size, int recorded, IntToDoubleFunction value, boolean levels, int imputations) {
    Dataset.Builder data = Dataset.builder(List.of("x"));
    IntStream.range(0, size)
        .forEach(i -> data.number(0, i < recorded ? value.applyAsDouble(i) : Double.NaN));
    List<String> x = List.of("x");
    return new ChainedEquations(
        data.build(), persons(size), x, levels ? x : List.of(), ModelMatrix.EMPTY, imputations, 1);
  }

  /** Among the imputed people of an arm, 0 being the exposed. */
  private static double share(Dataset completed, int arm, DoublePredicate condition) {
    double[] x = completed.numbers("x");
    return IntStream.range(RECORDED, PEOPLE)
            .filter(i -> i % 2 == arm && condition.test(x[i]))
            .count()
        / (RECORDED / 2.0);
  }

  /** The three levels have shares of a third, so odds of a half; doubled, they are even. */
  @Test
  void aShiftMultipliesTheOddsOfALevelOrOfTheHigherLevels() {
    ChainedEquations equations = of(PEOPLE, RECORDED, i -> i % 3, true, 1);
    Dataset ordered = equations.completed(0, List.of(new Shift("x", "", Math.log(2), 0)));
    assertThat(share(ordered, 0, x -> x > 1)).isCloseTo(0.5, within(0.03));
    assertThat(share(ordered, 0, x -> x > 0)).isCloseTo(0.8, within(0.03));
    assertThat(share(ordered, 1, x -> x > 1))
        .isEqualTo(share(equations.completed(0, List.of()), 1, x -> x > 1));
    Dataset middle = equations.completed(0, List.of(new Shift("x", "1", 0, Math.log(2))));
    assertThat(share(middle, 1, x -> x == 1)).isCloseTo(0.5, within(0.03));
    assertThat(share(middle, 1, x -> x == 0)).isCloseTo(0.25, within(0.03));
  }

  @Test
  void aShiftMovesEachImputedNumberOfAnArmAndNothingElse() {
    ChainedEquations equations = of(40, 30, i -> i * 7 % 11, false, 1);
    double[] before = equations.completed(0, List.of()).numbers("x");
    double[] after = equations.completed(0, List.of(new Shift("x", "", -3, 0.5))).numbers("x");
    for (int i = 0; i < 40; i++) {
      assertThat(after[i] - before[i]).isCloseTo(i < 30 ? 0 : i % 2 == 0 ? -3 : 0.5, within(1e-12));
    }
  }

  /**
   * The median of an exponential distribution is ln 2 of its mean. A normal draw would put it at
   * the mean.
   */
  @Test
  void imputedNumbersKeepTheSkewnessAndTheSpreadOfTheirArm() {
    Random random = new Random(1);
    Dataset completed =
        of(PEOPLE, RECORDED, i -> random.nextExponential() * (i % 2 == 0 ? 5 : 1), false, 1)
            .completed(0, List.of());
    assertThat(share(completed, 0, x -> x < 5 * Math.log(2))).isCloseTo(0.5, within(0.04));
    assertThat(share(completed, 1, x -> x < Math.log(2))).isCloseTo(0.5, within(0.08));
  }

  /**
   * With n recorded and k imputed, a proper imputation's mean varies by σ²(1/n + 1/k), and not
   * σ²/k.
   */
  @Test
  void eachImputationDrawsItsParametersToo() {
    for (boolean yesOrNo : new boolean[] {true, false}) {
      ChainedEquations equations = of(1320, 120, i -> i / 4 % (yesOrNo ? 2 : 3), false, 300);
      List<Double> means =
          IntStream.range(0, 300)
              .mapToObj(
                  i ->
                      Arrays.stream(equations.completed(i, List.of()).numbers("x"))
                          .skip(120)
                          .average()
                          .orElseThrow())
              .toList();
      double expected = (yesOrNo ? 0.25 : 2.0 / 3) * (1.0 / 120 + 1.0 / 1200);
      assertThat(RubinsRules.of(means, mean -> mean, mean -> 1).between() / expected)
          .isBetween(0.75, 1.3);
    }
  }

  @Test
  void aLevelThatTheExposurePredictsPerfectlyIsImputedSo() {
    Dataset completed = of(PEOPLE, RECORDED, i -> i % 2, false, 1).completed(0, List.of());
    assertThat(share(completed, 0, x -> x == 0)).isGreaterThan(0.99);
    assertThat(share(completed, 1, x -> x == 1)).isGreaterThan(0.99);
  }

  @Test
  void aSummaryOfFewerThanFivePeopleIsWithheld() {
    ValueSummary exposed = of(40, 32, i -> i * 7 % 11, false, 3).summaries("x").get(0);
    assertThat(exposed.imputedMean()).isNaN();
    assertThat(exposed.observedMean()).isFinite();
  }

  /**
   * Events at 1 and 3, with 3 and 2 at risk: the third person leaves at 2, and the fourth enters at
   * 2.
   */
  @Test
  void theCumulativeHazardIsNelsonAndAalensOverEachPersonsOwnTime() {
    RecordedRows rows =
        new RecordedRows(
            new byte[] {0, 1, 2, 3},
            new int[4],
            null,
            null,
            null,
            new double[] {0, 0, 0, 2},
            new double[] {1, 3, 2, 4});
    assertThat(new Persons(new int[4], rows).cumulativeHazard())
        .containsExactly(new double[] {1.0 / 3, 1.0 / 3 + 0.5, 1.0 / 3, 0.5}, within(1e-12));
  }

  /** From mice's pool.scalar, in cli/src/test/R/missing-values.R. */
  @Test
  void rubinsRulesAreThoseOfMice() {
    RubinsRules rules =
        RubinsRules.of(
            List.of(0, 1, 2, 3, 4),
            i -> new double[] {0.41, 0.52, 0.36, 0.47, 0.44}[i],
            i -> new double[] {0.1, 0.11, 0.09, 0.1, 0.12}[i]);
    assertThat(new double[] {rules.value(), rules.variance(), rules.degreesOfFreedom()})
        .containsExactly(new double[] {0.44, 0.0153, 48.808407}, within(1e-5));
    assertThat(rules.widenedError(0.95) * 1.959964).isCloseTo(0.24859541, within(1e-6));
  }
}
