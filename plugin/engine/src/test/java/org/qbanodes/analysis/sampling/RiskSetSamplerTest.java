package org.qbanodes.analysis.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Progress;
import org.qbanodes.data.cohort.FollowUp;
import org.qbanodes.data.cohort.Indicator;
import org.qbanodes.data.cohort.Rows;
import org.qbanodes.data.table.LeftOut;

class RiskSetSamplerTest {
  private static final List<Caliper> CALIPERS =
      List.of(new Caliper("a", 0.3), new Caliper("b", 0.4), new Caliper("c", 0.5));

  private static RiskSetSettings settings(
      int controls, List<String> match, List<Caliper> calipers, String counterMatch, Long seed) {
    return new RiskSetSettings(
        SimulatedCohort.FOLLOW_UP,
        Indicator.of("y"),
        controls,
        match,
        calipers,
        counterMatch,
        seed);
  }

  private static RiskSetSample sample(Rows rows, RiskSetSettings settings) {
    return RiskSetSampler.sample(rows.dataset(settings.columns()), settings, Progress.NONE);
  }

  /** Many tied times, and caliper values in tenths, so that many lie exactly on a bound. */
  private static Rows tied(int size, long seed) {
    Random random = new Random(seed);
    Rows rows = new Rows(size).with("entry", row -> random.nextInt(5));
    for (String column : List.of("a", "b", "c")) {
      rows.with(column, row -> random.nextInt(10) / 10.0);
    }
    return rows.with("t", row -> rows.number("entry", row) + 1 + random.nextInt(8))
        .with("y", row -> row == 0 || random.nextInt(6) == 0 ? 1 : 0)
        .with("sex", row -> random.nextInt(2))
        .with("level", row -> row % 2);
  }

  private static boolean isEligible(Rows rows, RiskSetSettings settings, int theCase, int other) {
    double time = rows.number("t", theCase);
    return other != theCase
        && rows.number("entry", other) < time
        && time <= rows.number("t", other)
        && settings.match().stream().allMatch(c -> rows.get(c, other).equals(rows.get(c, theCase)))
        && settings.calipers().stream()
            .allMatch(
                c ->
                    Math.abs(rows.number(c.column(), other) - rows.number(c.column(), theCase))
                        < c.width() + 0.01);
  }

  @Property(tries = 150, seed = "1")
  void agreesWithASearchThroughEveryone(
      @ForAll @IntRange(min = 2, max = 150) int size,
      @ForAll @IntRange(max = 3) int calipers,
      @ForAll boolean matched,
      @ForAll boolean counterMatched,
      @ForAll long seed) {
    Rows cohort = tied(size, seed);
    var settings =
        settings(
            3,
            matched ? List.of("sex") : List.of(),
            CALIPERS.subList(0, calipers),
            counterMatched ? "level" : null,
            seed);
    RiskSetSample sample = sample(cohort, settings);
    Rows sets = cohort.join(sample.sets());
    int levels = counterMatched ? 2 : 1;
    double[] missed = new double[size];
    Arrays.setAll(missed, row -> 1 - cohort.number("y", row));
    int[] starts =
        IntStream.range(0, sets.size()).filter(i -> sets.number("setCase", i) == 1).toArray();
    assertThat(Arrays.stream(starts).map(sample.sets()::inputRow).sorted().toArray())
        .isEqualTo(IntStream.range(0, size).filter(row -> cohort.number("y", row) == 1).toArray());
    for (int start : starts) {
      int theCase = sample.sets().inputRow(start);
      int atRisk = 1;
      for (int level = 0; level < levels; level++) {
        int wanted = level;
        int own = theCase % levels == level ? 1 : 0;
        List<Integer> eligible =
            IntStream.range(0, size)
                .filter(row -> row % levels == wanted && isEligible(cohort, settings, theCase, row))
                .boxed()
                .toList();
        int[] members =
            IntStream.range(0, sets.size())
                .filter(
                    i ->
                        sets.get("riskSet", i).equals(sets.get("riskSet", start))
                            && sample.sets().inputRow(i) % levels == wanted)
                .toArray();
        List<Integer> controls =
            Arrays.stream(members)
                .filter(i -> i != start)
                .mapToObj(sample.sets()::inputRow)
                .toList();
        assertThat(controls)
            .hasSize(Math.min(4 / levels - own, eligible.size()))
            .doesNotHaveDuplicates()
            .isSubsetOf(eligible);
        for (int member : members) {
          double weight = counterMatched ? (eligible.size() + own) / (double) members.length : 1;
          assertThat(sets.number("setOffset", member)).isCloseTo(Math.log(weight), within(1e-12));
        }
        eligible.forEach(row -> missed[row] *= 1 - controls.size() / (double) eligible.size());
        atRisk += eligible.size();
      }
      assertThat(sets.number("setAtRisk", start)).isEqualTo(atRisk);
    }
    Rows people = cohort.join(sample.people());
    assertThat(IntStream.range(0, people.size()).map(sample.people()::inputRow).toArray())
        .isEqualTo(
            IntStream.range(0, sets.size())
                .map(sample.sets()::inputRow)
                .distinct()
                .sorted()
                .toArray());
    for (int i = 0; i < people.size(); i++) {
      assertThat(1 / people.number("samplingWeight", i))
          .isCloseTo(1 - missed[sample.people().inputRow(i)], within(1e-12));
    }
  }

  @Test
  void peopleAreDrawnAsOftenAsTheirProbabilitySays() {
    Rows cohort = tied(80, 5);
    int runs = 3000;
    int[] drawn = new int[cohort.size()];
    double[] stated = new double[cohort.size()];
    for (long seed = 0; seed < runs; seed++) {
      Sample people =
          sample(cohort, settings(2, List.of(), CALIPERS.subList(0, 2), null, seed)).people();
      for (int i = 0; i < people.size(); i++) {
        drawn[people.inputRow(i)]++;
        stated[people.inputRow(i)] = people.added().number(i, "inclusionProbability");
      }
    }
    assertThat(Arrays.stream(stated).filter(p -> p > 0 && p < 1).count()).isGreaterThan(30);
    for (int row = 0; row < drawn.length; row++) {
      double error = Math.sqrt(stated[row] * (1 - stated[row]) / runs);
      assertThat(drawn[row] / (double) runs).isCloseTo(stated[row], within(4 * error));
    }
  }

  @Test
  void aChosenSeedIsReportedAndRepeatsTheSample() {
    Rows cohort = tied(200, 1);
    RiskSetSample first = sample(cohort, settings(2, List.of(), List.of(), null, null));
    assertThat(first.summary().number(0, "seed")).isEqualTo(first.seed());
    assertThat(
            sample(cohort, settings(2, List.of(), List.of(), null, first.seed()))
                .sets()
                .added()
                .rows())
        .isEqualTo(first.sets().added().rows());
    assertThat(
            sample(cohort, settings(2, List.of(), List.of(), null, first.seed() + 1))
                .sets()
                .added()
                .rows())
        .isNotEqualTo(first.sets().added().rows());
  }

  @Test
  void datesGiveEachMemberItsOwnIndexDate() {
    Rows cohort =
        Rows.parse(
            """
            start, end, born, y
            2020-02-20, 2020-03-01, 1950-01-01, 1
            2021-02-20, 2021-12-31, 1950-01-31, 0
            2021-02-20, 2021-12-31, 1950-02-01, 0
            2021-02-20, 2021-03-01, 1950-01-01, 0
            2019-01-01, 2020-12-31, 1980-01-01, 1
            2019-01-01, , 1980-01-01, 0
            """);
    var settings =
        new RiskSetSettings(
            new FollowUp("end", null, "start"),
            Indicator.of("y"),
            2,
            List.of(),
            List.of(new Caliper("born", 30)),
            null,
            1L);
    RiskSetSample sample = sample(cohort, settings);
    assertThat(sample.sets().added().rows())
        .map(Object::toString)
        .containsExactly(
            "[1, 1, 10.0, 2020-03-01, 2, 0.0, 1]",
            "[1, 0, 10.0, 2021-03-02, 2, 0.0, 2]",
            "[2, 1, 730.0, 2020-12-31, 1, 0.0, 5]");
    assertThat(sample.leftOut()).containsExactly(new LeftOut("missing end", 1));
    assertThat(sample.warnings()).hasSize(3);
    assertThat(sample.warnings().get(1).cause()).contains("1 of 2 sets are empty", "row 5");
    assertThat(sample.warnings().get(2).cause())
        .contains("1 of 2 sets are short of 2 controls", "row 1");
  }

  @Test
  void addedColumnsDoNotHideThoseOfTheInput() {
    List<String> input = List.of("Sampling Weight", "samplingWeight2");
    assertThat(Sample.beside(input, RiskSetSample.PEOPLE_COLUMNS))
        .map(Column::name)
        .containsExactly("inclusionProbability", "samplingWeight3", "cohortRow");
    assertThat(Sample.renamings(input, RiskSetSample.PEOPLE_COLUMNS))
        .singleElement()
        .asString()
        .contains("'samplingWeight3'");
  }

  @Test
  void refusals() {
    Rows cohort = tied(50, 1);
    assertRefused(() -> settings(0, List.of(), List.of(), null, 1L), "controls is 0");
    assertRefused(() -> new Caliper("a", -1), "'a' is -1");
    assertRefused(
        () -> settings(1, List.of("y"), List.of(), null, 1L), "'y' is part of the outcome");
    assertRefused(
        () -> settings(1, List.of("sex"), List.of(), "sex", 1L),
        "both matched and counter-matched");
    assertRefused(
        () -> sample(cohort, settings(2, List.of(), List.of(), "level", 1L)),
        "Take 1, 3 or 5 controls");
    RiskSetSettings simple = settings(1, List.of(), List.of(), null, 1L);
    assertRefused(() -> sample(cohort.with("y", row -> 0), simple), "no events");
    assertRefused(() -> sample(cohort.set("entry", 6, 99), simple), "row 7");
  }

  private static void assertRefused(Runnable work, String words) {
    assertThatThrownBy(work::run).isInstanceOf(InputException.class).hasMessageContaining(words);
  }
}
