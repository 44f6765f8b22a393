package org.qbanodes.model.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.qbanodes.data.table.Measure;

/** Levels and coverage by simulation. With 1,000 studies, 5% has a standard error of 0.7 points. */
class SparseLevelTest {
  private static final int STUDIES = 1000;
  private static final List<Measure> MEASURES =
      List.of(Measure.RD, Measure.RR, Measure.OR, Measure.IRD, Measure.IRR);

  static Stream<SparseStudies> stratified() {
    return Stream.of(
        new SparseStudies(20, 1000, 0.05, 0.01, 0, 1, false),
        new SparseStudies(20, 1000, 0.05, 0.01, 1, 3, false),
        new SparseStudies(20, 1000, 0.05, 0.04, 0, 2, true),
        new SparseStudies(5, 1000, 0.3, 0.04, 0, 2, true),
        new SparseStudies(100, 100, 0.1, 0.01, 0, 1, false),
        new SparseStudies(50, 10, 0.3, 0.2, 0, 2, false),
        new SparseStudies(3, 400, 0.3, 0.1, 1, 2, false));
  }

  @ParameterizedTest
  @MethodSource("stratified")
  void theTestOfHomogeneityHoldsItsLevel(SparseStudies studies) {
    for (Measure measure : MEASURES) {
      double rejected =
          studies.share(
              measure,
              STUDIES,
              table -> Homogeneity.test(Comparison.of(table), measure).p() < 0.05);
      assertThat(rejected).as("%s", measure).isBetween(0.025, studies.weighted() ? 0.09 : 0.07);
    }
  }

  @Test
  void itFindsADifferenceThatIsNotConstant() {
    SparseStudies constantRatio = new SparseStudies(20, 1000, 0.05, 0.01, 1.5, 5, false);
    assertThat(
            constantRatio.share(
                Measure.RR,
                200,
                table -> Homogeneity.test(Comparison.of(table), Measure.RD).p() < 0.05))
        .isGreaterThan(0.9);
  }

  @Test
  void waldsTestHasAPOnlyWhereItIsNearItsLevel() {
    for (int strata : new int[] {2, 20}) {
      for (int size : new int[] {1000, 16_000, 40_000}) {
        SparseStudies studies = new SparseStudies(strata, size, 0.05, 0.01, 0, 1, false);
        double rejected =
            studies.share(
                Measure.RD,
                400,
                table -> LargeStrataTests.wald(Comparison.of(table), Measure.RD).p() < 0.05);
        assertThat(rejected).as("%s", studies).isLessThan(0.08);
      }
    }
  }

  static Stream<SparseStudies> small() {
    return Stream.of(
        new SparseStudies(1, 10_000, 0.005, 0.01, 0, 2, false),
        new SparseStudies(5, 400, 0.05, 0.01, 0.5, 3, false),
        new SparseStudies(30, 2, 0.5, 0.1, 0, 3, false),
        new SparseStudies(3, 400, 0.25, 0.03, 0, 2, true),
        new SparseStudies(1, 400, 0.25, 0.03, 0, 2, true));
  }

  @ParameterizedTest
  @MethodSource("small")
  void theScoreIntervalCovers(SparseStudies studies) {
    for (Measure measure : MEASURES) {
      Estimator pooled = new Estimator(Pooling.MANTEL_HAENSZEL, measure);
      double truth = studies.truth(measure);
      double missed =
          studies.share(
              measure,
              STUDIES,
              table -> {
                Estimate score = ScoreInterval.of(table, pooled, 0.95);
                return !(score.lower() <= truth && truth <= score.upper());
              });
      assertThat(missed).as("%s", measure).isBetween(0.005, 0.07);
    }
  }
}
