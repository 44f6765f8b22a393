package org.qbanodes.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.qbanodes.analysis.sampling.SampleSize.Allocation;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.data.cohort.Rows;
import org.qbanodes.data.table.LeftOut;

class CaseCohortSamplerTest {
  private static final List<String> SITE = List.of("site");
  private static final Subcohort EXISTING = new Subcohort.Existing(Indicator.of("inSubcohort"));

  /** Sites of 700, 260 and 40 people; one in ten is a case. */
  private final Rows cohort =
      new Rows(1000)
          .with("site", row -> row < 700 ? "A" : row < 960 ? "B" : "C")
          .with("y", row -> row % 10 == 0 ? 1 : 0);

  private static CaseCohortSample sample(
      Rows rows, List<String> strata, Subcohort subcohort, SampleSize cases, Long seed) {
    var settings = new CaseCohortSettings(Indicator.of("y"), strata, subcohort, cases, seed);
    return CaseCohortSampler.sample(rows.dataset(settings.columns()), settings, Progress.NONE);
  }

  private List<Integer> subcohortBySite(SampleSize size) {
    Rows rows = cohort.join(sample(cohort, SITE, size, SampleSize.ALL, 1L).sample());
    return List.of("A", "B", "C").stream()
        .map(
            site ->
                rows.where(
                        row ->
                            rows.get("site", row).equals(site)
                                && rows.number("inSubcohort", row) == 1)
                    .size())
        .toList();
  }

  @Test
  void sharesTheSubcohortAmongStrata() {
    assertThat(subcohortBySite(new SampleSize.Fraction(0.21))).containsExactly(147, 55, 8);
    assertThat(subcohortBySite(new SampleSize.Total(210, Allocation.PROPORTIONAL)))
        .containsExactly(147, 55, 8);
    assertThat(subcohortBySite(new SampleSize.Total(200, Allocation.EQUAL)))
        .containsExactly(80, 80, 40);
    assertThat(subcohortBySite(new SampleSize.ByStratum(Map.of("a", 10L, "B", 20L, "C", 30L))))
        .containsExactly(10, 20, 30);
  }

  @Test
  void weightsAddUpToTheCohortsCasesAndNoncases() {
    CaseCohortSample sample =
        sample(
            cohort,
            SITE,
            new SampleSize.Fraction(0.2),
            new SampleSize.Total(60, Allocation.PROPORTIONAL),
            2L);
    Rows rows = cohort.join(sample.sample());
    double[] sums = new double[2];
    IntStream.range(0, rows.size())
        .forEach(row -> sums[(int) rows.number("y", row)] += rows.number("samplingWeight", row));
    assertThat(sums).containsExactly(new double[] {900, 100}, within(1e-9));
    assertThat(sample.summary().number(0, "sampledCases")).isEqualTo(60);
  }

  @Test
  void casesCanBeSampledByStratumWhereOneHasNone() {
    cohort.with("y", row -> row % 10 == 0 && row < 960 ? 1 : 0);
    SampleSize cases = new SampleSize.ByStratum(Map.of("A", 35L, "B", 26L, "C", 0L));
    ResultTable strata =
        sample(cohort, SITE, new SampleSize.Fraction(0.1), cases, 1L)
            .strata()
            .where("status", "case");
    assertThat(strata.rows())
        .map(row -> row.get(strata.indexOf("weight")))
        .containsExactly(2.0, 1.0, null);
  }

  @Test
  void everyoneHasTheSameChance() {
    Rows small = cohort.where(row -> row < 100);
    int runs = 3000;
    int[] inSubcohort = new int[100];
    int[] inSample = new int[100];
    for (long seed = 0; seed < runs; seed++) {
      Sample sample =
          sample(small, List.of(), new SampleSize.Fraction(0.1), new SampleSize.Fraction(0.7), seed)
              .sample();
      for (int i = 0; i < sample.size(); i++) {
        inSubcohort[sample.inputRow(i)] += (int) sample.added().number(i, "inSubcohort");
        inSample[sample.inputRow(i)]++;
      }
    }
    for (int row = 0; row < 100; row++) {
      assertThat(inSubcohort[row] / (double) runs).isCloseTo(0.1, within(0.022));
      assertThat(inSample[row] / (double) runs).isCloseTo(row % 10 == 0 ? 0.7 : 0.1, within(0.034));
    }
  }

  /** The strata of the Atherosclerosis Risk in Communities study. */
  @Test
  void anExistingSubcohortGetsThePublishedWeights() {
    int[] noncases = {1133, 719, 598, 393, 2782, 2213, 1959, 1818};
    int[] sampled = {59, 54, 42, 71, 88, 154, 117, 147};
    List<int[]> people = new ArrayList<>();
    for (int site = 0; site < noncases.length; site++) {
      for (int i = 0; i < noncases[site]; i++) {
        people.add(new int[] {site, 0, i < sampled[site] ? 1 : 0});
      }
    }
    IntStream.range(0, 730).forEach(i -> people.add(new int[] {0, 1, 0}));
    Rows aric =
        new Rows(people.size())
            .with("site", row -> people.get(row)[0])
            .with("y", row -> people.get(row)[1])
            .with("inSubcohort", row -> people.get(row)[2]);
    ResultTable strata =
        sample(aric, SITE, EXISTING, new SampleSize.Total(604, Allocation.PROPORTIONAL), 1L)
            .strata();
    ResultTable ofNoncases = strata.where("status", "non-case");
    assertThat(
            IntStream.range(0, 8).mapToDouble(site -> ofNoncases.number(site, "weight")).toArray())
        .containsExactly(
            new double[] {19.2, 13.3, 14.2, 5.5, 31.6, 14.4, 16.7, 12.4}, within(0.05));
    assertThat(strata.where("status", "case").number(0, "weight")).isCloseTo(1.2, within(0.05));
  }

  @Test
  void oneSubcohortServesASecondOutcome() {
    CaseCohortSample first =
        sample(cohort, List.of(), new SampleSize.Fraction(0.1), SampleSize.ALL, null);
    Rows marked = cohort.join(first.cohort()).with("y", row -> row % 7 == 0 ? 1 : 0);
    Sample second = sample(marked, List.of(), EXISTING, SampleSize.ALL, null).sample();
    assertThat(IntStream.range(0, second.size()).map(second::inputRow).toArray())
        .isEqualTo(
            IntStream.range(0, 1000)
                .filter(row -> row % 7 == 0 || marked.number("inSubcohort", row) == 1)
                .toArray());
    assertThat(
            sample(cohort, List.of(), new SampleSize.Fraction(0.1), SampleSize.ALL, first.seed())
                .sample()
                .added()
                .rows())
        .isEqualTo(first.sample().added().rows());
  }

  @Test
  void rowsWithMissingValuesAreCountedAndNeverDrawn() {
    cohort.set("site", 0, null).set("y", 1, null);
    CaseCohortSample sample = sample(cohort, SITE, SampleSize.ALL, SampleSize.ALL, 1L);
    assertThat(sample.leftOut())
        .containsExactly(new LeftOut("missing y", 1), new LeftOut("missing site", 1));
    assertThat(sample.sample().inputRow(0)).isEqualTo(2);
    assertThat(sample.cohort().added().number(0, "inSubcohort")).isNaN();
  }

  @Test
  void refusals() {
    assertRefused(() -> new SampleSize.Fraction(5), "such as 0.05");
    assertRefused(() -> subcohortBySite(new SampleSize.Total(1001, Allocation.EQUAL)), "only 1000");
    assertRefused(() -> subcohortBySite(new SampleSize.Fraction(0.02)), "non-cases in stratum 'C'");
    assertRefused(
        () -> subcohortBySite(new SampleSize.ByStratum(Map.of("A", 9L, "B", 9L))),
        "'C' is missing");
    assertRefused(() -> subcohortBySite(new SampleSize.ByStratum(Map.of("D", 9L))), "never occurs");
    cohort.with("y", row -> 0);
    assertRefused(() -> subcohortBySite(SampleSize.ALL), "no events");
  }

  private static void assertRefused(Runnable work, String words) {
    assertThatThrownBy(work::run).isInstanceOf(InputException.class).hasMessageContaining(words);
  }
}
