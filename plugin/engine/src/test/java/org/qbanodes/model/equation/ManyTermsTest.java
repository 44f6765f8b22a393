package org.qbanodes.model.equation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Heartbeat;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.data.cohort.NoEstimateException;
import org.qbanodes.data.cohort.RowAccounting;
import org.qbanodes.data.cohort.Rows;
import org.qbanodes.data.table.Design;
import org.qbanodes.model.family.ModelFamily;
import org.qbanodes.model.family.ModelOptions;
import org.qbanodes.model.family.Models;
import org.qbanodes.model.regression.Coefficient;
import org.qbanodes.model.regression.CoxDesign;
import org.qbanodes.model.regression.CoxSettings;
import org.qbanodes.model.regression.Fits;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.regression.Ties;
import org.qbanodes.model.regression.Variance;
import org.qbanodes.model.term.Covariates;
import org.qbanodes.model.term.ModelMatrix;

/** Models with hundreds of terms. Expected values are from src/test/R/many-terms.R. */
class ManyTermsTest {
  private static final int TERMS = 220;
  private static final String[] COVARIATES =
      IntStream.rangeClosed(1, TERMS).mapToObj(j -> "x" + j).toArray(String[]::new);
  private static final Rows ROWS = people();

  private static Rows people() {
    long[] state = {1};
    DoubleSupplier uniform =
        () -> {
          state[0] = 48271 * state[0] % Integer.MAX_VALUE;
          return (double) state[0] / Integer.MAX_VALUE;
        };
    Rows rows = new Rows(3000);
    for (int j = 1; j < TERMS; j++) {
      double share = 0.03 + 0.1 * (j % 4);
      rows.with("x" + j, row -> uniform.getAsDouble() < share ? 1 : 0);
    }
    return rows.with("x" + TERMS, row -> uniform.getAsDouble())
        .with("drug", row -> uniform.getAsDouble() < 0.3 + 0.2 * rows.number("x3", row) ? 1 : 0)
        .with("t", row -> Math.ceil(50000 * uniform.getAsDouble() / (1 + rows.number("drug", row))))
        .with("y", row -> uniform.getAsDouble() < 0.5 + 0.2 * rows.number("x2", row) ? 1 : 0)
        .with("site", row -> Math.floor(3 * uniform.getAsDouble()))
        .with("family", row -> row / 2)
        .with("entry", row -> 0)
        .with("exit", row -> rows.get("t", row))
        .with("event", row -> rows.get("y", row));
  }

  private static ModelMatrix matrix(Rows rows, String... columns) {
    Dataset data = rows.dataset(List.of(columns));
    RowAccounting account = new RowAccounting(data);
    return new Covariates(data, Fits.covariates(columns), account).matrix(account.rows());
  }

  private static Solver solver(ModelFamily model) {
    Design design = model.measures(Design.COHORT).isEmpty() ? Design.PERSON_TIME : Design.COHORT;
    ModelData people = Cohorts.people(ROWS, false).withCovariates(matrix(ROWS, COVARIATES));
    return model.equations(people, design, ModelOptions.NONE).newSolver();
  }

  private static FittedModel observed(ModelFamily model) {
    return solver(model).observed(Cohorts.recorded(ROWS), 0.95, Progress.NONE);
  }

  private static Regression stratified(Rows rows, String cluster, String... more) {
    String[] columns =
        Stream.of(new String[] {"drug"}, COVARIATES, more)
            .flatMap(Stream::of)
            .toArray(String[]::new);
    return Fits.cox(
        rows,
        new CoxSettings(
            Fits.FROM_START,
            Indicator.of("y"),
            Fits.covariates(columns),
            List.of("site"),
            null,
            Ties.EFRON,
            new CoxDesign.Cohort(null, cluster, Variance.AUTO, null),
            0.95));
  }

  /** The coefficients of the first and the last term, and then their standard errors. */
  private static void assertEnds(List<Coefficient> terms, double... expected) {
    Coefficient first = terms.get(0);
    Coefficient last = terms.get(terms.size() - 1);
    assertThat(
            new double[] {first.value(), last.value(), first.standardError(), last.standardError()})
        .containsExactly(expected, within(1e-7));
  }

  @Test
  void coxRegressionWithStrataAndClusters() {
    assertEnds(
        stratified(ROWS, "family").coefficients(),
        1.502950198,
        0.20263127261,
        0.069864488968,
        0.092488584312);
  }

  @Test
  void theTestOfProportionalHazards() {
    var tests = stratified(ROWS, null).tests().where("test", "proportional-hazards");
    assertThat(tests.number(tests.rows().size() - 1, "statistic"))
        .isCloseTo(331.33182629, within(1e-5));
  }

  @Test
  void anIndicatorOfAStratumIsRefusedByName() {
    Rows rows = ROWS.where(row -> true);
    rows.with("north", row -> rows.number("site", row) == 1 ? 1 : 0);
    assertThatThrownBy(() -> stratified(rows, null, "north"))
        .isInstanceOf(NoEstimateException.class)
        .hasMessageContaining("'north' does not vary within any risk set");
  }

  @Test
  void modifiedPoissonRegression() {
    assertEnds(
        observed(Models.MODIFIED_POISSON).coefficients(),
        0.027775498361,
        0.063660036603,
        0.036025589572,
        0.059539537308);
  }

  @Test
  void thePropensityScore() {
    assertEnds(
        observed(Models.PROPENSITY).coefficients(),
        0.15055966921,
        0.061796450369,
        0.12595713703,
        0.14666635131);
  }

  @Test
  void theAdjustedCoxModel() {
    assertEnds(
        observed(Models.COX).coefficients(),
        1.5050421539,
        0.20946685714,
        0.069045218984,
        0.092716950402);
  }

  @Test
  void aCorrectedLogisticModel() {
    Solver solver = solver(Models.LOGISTIC);
    PersonWeights weights = Cohorts.misclassified(ROWS, 0.9, 1);
    Root root = (Root) solver.solve(weights, observed(Models.LOGISTIC).root());
    assertEnds(
        solver.describe(weights, root, 0.95).coefficients(),
        0.065222461721,
        0.15715786371,
        0.092637390202,
        0.13725414741);
  }

  /** With one categorical covariate the score is saturated: it is each level's share of exposed. */
  @Test
  void hundredsOfLevelsGiveTheStandardisedRisks() {
    int levels = 401;
    Random random = new Random(1);
    Rows rows =
        new Rows(10 * levels)
            .with("code", row -> "c" + row / 10)
            .with("drug", row -> row % 10 < 3 + row / 10 % 4 ? 1 : 0)
            .with("event", row -> random.nextInt(3 + row / 10 % 4) == 0 ? 1 : 0);
    double[] risks = new double[2];
    for (int row = 0; row < rows.size(); row++) {
      int arm = (int) rows.number("drug", row);
      int exposed = 3 + row / 10 % 4;
      risks[arm] += rows.number("event", row) / (arm == 1 ? exposed : 10 - exposed);
    }
    ModelData people = ModelData.of(rows.size(), "drug", matrix(rows, "code"));
    FittedModel fit =
        Models.PROPENSITY
            .equations(people, Design.COHORT, ModelOptions.NONE)
            .newSolver()
            .observed(Cohorts.recorded(rows), 0.95, Progress.NONE);
    assertThat(fit.coefficients()).hasSize(400);
    assertThat(fit.effects().get(0).value()).isCloseTo(Math.log(risks[1] / risks[0]), within(1e-9));
  }

  @Test
  void theLimitOnTerms() {
    Rows rows = new Rows(30_000).with("code", row -> "c" + row / 10);
    assertThat(matrix(rows.where(row -> row < 25_010), "code").terms()).hasSize(2500);
    assertThatThrownBy(() -> matrix(rows, "code"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("at most 2500 terms", "'code' has 3000 levels");
  }

  static List<ModelFamily> models() {
    return Models.ALL;
  }

  @ParameterizedTest
  @MethodSource("models")
  void aCorrectedFitIsCancelledFromWithin(ModelFamily model) {
    Solver solver = solver(model);
    PersonWeights weights = Cohorts.misclassified(ROWS, 0.9, 1);
    AtomicInteger reports = new AtomicInteger();
    Progress cancelled =
        fraction -> {
          if (reports.incrementAndGet() == 3) {
            throw new CancellationException();
          }
        };
    assertThatThrownBy(() -> Heartbeat.during(cancelled, watched -> solver.solve(weights, null)))
        .isInstanceOf(CancellationException.class);
    Heartbeat.beat();
    assertThat(reports).hasValue(3);
  }
}
