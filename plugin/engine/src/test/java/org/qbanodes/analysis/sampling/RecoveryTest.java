package org.qbanodes.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.qbanodes.analysis.sampling.SimulatedCohort.FOLLOW_UP;
import static org.qbanodes.analysis.sampling.SimulatedCohort.LOG_RATIO;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.data.cohort.Rows;
import org.qbanodes.model.regression.CohortSize;
import org.qbanodes.model.regression.CoxDesign;
import org.qbanodes.model.regression.Estimator;
import org.qbanodes.model.regression.Fits;
import org.qbanodes.model.regression.Regression;
import org.qbanodes.model.regression.Variance;

/**
 * Each design, with its analysis, recovers a known hazard ratio with honest intervals. With 400
 * cohorts the standard error of a coverage of 95% is 1.1 points, and that of the ratio of the mean
 * standard error to the spread of the estimates is 3.5%; the bounds allow about three of each.
 */
class RecoveryTest {
  private static final int USUAL_COHORTS = 400;

  /** Another number, given with -Dcohorts, also prints each design's bias and coverage. */
  private static final int COHORTS = Integer.getInteger("cohorts", USUAL_COHORTS);

  private static final int PEOPLE = 2000;
  private static final List<String> NONE = List.of();
  private static final List<String> SEX = List.of("sex");
  private static final List<Caliper> AGE = List.of(new Caliper("age", 1));
  private static final SampleSize SOME = new SampleSize.Fraction(0.6);

  private static Map<String, BiFunction<Rows, Long, Regression>> designs() {
    Map<String, BiFunction<Rows, Long, Regression>> designs = new LinkedHashMap<>();
    designs.put(
        "simple risk sets",
        (c, seed) -> sets(c, draw(c, NONE, List.of(), null, seed), "x", "sex", "age"));
    designs.put(
        "matched risk sets", (c, seed) -> sets(c, draw(c, SEX, List.of(), null, seed), "x", "age"));
    designs.put(
        "caliper-matched risk sets", (c, seed) -> sets(c, draw(c, SEX, AGE, null, seed), "x"));
    designs.put(
        "counter-matched risk sets",
        (c, seed) -> sets(c, draw(c, NONE, List.of(), "surrogate", seed), "x", "sex", "age"));
    designs.put("Samuelsen weights", (c, seed) -> people(c, draw(c, NONE, List.of(), null, seed)));
    designs.put(
        "Samuelsen weights, matched", (c, seed) -> people(c, draw(c, SEX, AGE, null, seed)));
    for (Estimator estimator : Estimator.values()) {
      designs.put(estimator.key(), (c, seed) -> caseCohort(c, estimator, SampleSize.ALL, seed));
      designs.put(
          estimator.key() + ", sampled cases", (c, seed) -> caseCohort(c, estimator, SOME, seed));
    }
    return designs;
  }

  @TestFactory
  Stream<DynamicTest> recoversTheHazardRatio() {
    var designs = designs();
    Map<String, Tally> tallies = new LinkedHashMap<>();
    for (long seed = 1; seed <= COHORTS; seed++) {
      Rows cohort = SimulatedCohort.of(PEOPLE, seed);
      for (var design : designs.entrySet()) {
        Regression fit = design.getValue().apply(cohort, seed);
        tallies.computeIfAbsent(design.getKey(), name -> new Tally()).add(fit.terms());
      }
    }
    return tallies.entrySet().stream()
        .map(
            entry ->
                DynamicTest.dynamicTest(
                    entry.getKey(), () -> entry.getValue().check(entry.getKey())));
  }

  private static RiskSetSample draw(
      Rows cohort, List<String> match, List<Caliper> calipers, String counterMatch, long seed) {
    var settings =
        new RiskSetSettings(FOLLOW_UP, Indicator.of("y"), 3, match, calipers, counterMatch, seed);
    return RiskSetSampler.sample(cohort.dataset(settings.columns()), settings, Progress.NONE);
  }

  private static Regression sets(Rows cohort, RiskSetSample sample, String... covariates) {
    return Fits.clogit(
        cohort.join(sample.sets()), "setCase", "riskSet", "setOffset", Fits.covariates(covariates));
  }

  private static Regression people(Rows cohort, RiskSetSample sample) {
    CoxDesign weighted = new CoxDesign.Cohort("samplingWeight", null, Variance.AUTO);
    return Fits.cox(cohort.join(sample.people()), FOLLOW_UP, weighted, "x", "sex", "age");
  }

  private static Regression caseCohort(
      Rows cohort, Estimator estimator, SampleSize cases, long seed) {
    List<String> strata = estimator == Estimator.BORGAN_II ? List.of("surrogate") : NONE;
    var settings =
        new CaseCohortSettings(
            Indicator.of("y"),
            strata,
            new SampleSize.Total(300, SampleSize.Allocation.EQUAL),
            cases,
            seed);
    Sample sample =
        CaseCohortSampler.sample(cohort.dataset(settings.columns()), settings, Progress.NONE)
            .sample();
    CoxDesign design =
        new CoxDesign.CaseCohort(
            estimator,
            Indicator.of("inSubcohort"),
            strata,
            new CohortSize.Weights("samplingWeight"));
    return Fits.cox(cohort.join(sample), FOLLOW_UP, design, "x", "sex", "age");
  }

  private static final class Tally {
    private final SummaryStatistics estimates = new SummaryStatistics();
    private final SummaryStatistics errors = new SummaryStatistics();
    private final SummaryStatistics covered = new SummaryStatistics();

    void add(ResultTable terms) {
      estimates.addValue(terms.number(0, "coefficient"));
      errors.addValue(terms.number(0, "se"));
      covered.addValue(terms.number(0, "lower") < 2 && 2 < terms.number(0, "upper") ? 1 : 0);
    }

    void check(String design) {
      if (COHORTS != USUAL_COHORTS) {
        System.out.printf(
            "| %s | %.3f | %.1f%% |%n",
            design, estimates.getMean() - LOG_RATIO, 100 * covered.getMean());
      }
      assertThat(estimates.getMean())
          .as("%s: mean log ratio", design)
          .isCloseTo(LOG_RATIO, within(0.05));
      assertThat(covered.getMean()).as("%s: coverage", design).isBetween(0.92, 0.98);
      assertThat(errors.getMean() / estimates.getStandardDeviation())
          .as("%s: standard error ÷ spread", design)
          .isBetween(0.9, 1.11);
    }
  }
}
