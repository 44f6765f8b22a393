package org.qbanodes.model.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.qbanodes.data.table.Design;
import org.qbanodes.data.table.Labels;
import org.qbanodes.data.table.Measure;
import org.qbanodes.data.table.StratifiedTable;
import org.qbanodes.data.table.Stratum;

/** What must hold in any table, with empty, fractional and huge cells side by side. */
class ScorePropertiesTest {
  private static final double[] CELLS = {0, 0, 0, 0.4, 1, 1, 2, 7, 60, 4000, 3e7};

  @ParameterizedTest
  @EnumSource(names = {"COHORT", "PERSON_TIME"})
  void limitsHoldTheEstimateAndMirrorWithTheArms(Design design) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      List<Stratum> strata = new ArrayList<>();
      List<Stratum> swapped = new ArrayList<>();
      for (int i = random.nextInt(3); i >= 0; i--) {
        double[] x = random.ints(4, 0, CELLS.length).mapToDouble(at -> CELLS[at]).toArray();
        for (int arm = 0; arm < 2 && design == Design.PERSON_TIME; arm++) {
          x[arm] = x[arm + 2] == 0 ? 0 : x[arm];
        }
        strata.add(new Stratum("s" + i, x[0], x[1], x[2], x[3]));
        swapped.add(new Stratum("s" + i, x[1], x[0], x[3], x[2]));
      }
      StratifiedTable table = new StratifiedTable(design, strata, Labels.DEFAULT);
      StratifiedTable mirror = new StratifiedTable(design, swapped, Labels.DEFAULT);
      for (Estimator estimator : Estimator.all(design)) {
        check(table, mirror, estimator);
      }
      assertThat(StratifiedTests.of(table))
          .as("%s", strata)
          .allMatch(test -> test.p() <= 1 || !test.note().isEmpty());
    }
  }

  private static void check(StratifiedTable table, StratifiedTable mirror, Estimator estimator) {
    Measure measure = estimator.measure();
    Estimate score = ScoreInterval.of(table, estimator, 0.95);
    String where = estimator + " " + table.strata();
    if (Double.isNaN(score.value())
        || (measure == Measure.OR && estimator.pooling().isStandardized())) {
      return;
    }
    assertThat(score.lower()).as(where).isLessThan(score.upper());
    assertThat(score.value()).as(where).isBetween(score.lower(), score.upper());
    if (!estimator.pooling().isStandardized()) {
      double lower = measure.toScale(score.lower());
      assertThat(-measure.toScale(ScoreInterval.of(mirror, estimator, 0.95).upper()))
          .as(where)
          .isCloseTo(lower, within(Double.isFinite(lower) ? 1e-5 * Math.abs(lower) + 1e-7 : 0));
    }
  }
}
