package org.qbanodes.analysis.screening;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.qbanodes.common.number.Numbers;
import org.qbanodes.common.result.Notice;

/**
 * Finds tests that an accuracy cannot explain. Whatever the incidence and the earlier results, a
 * test is positive with a chance of at least 1 − Sp, and negative with one of at least 1 − Se.
 */
record Misfits(List<Group> groups, Counts counts, TestAccuracy accuracy) {
  /** Many stretches of time are looked at, so each must be very unlikely. */
  private static final double UNLIKELY = 2e-4;

  private static final int STRETCHES = 8;

  /** Some tests, and how many of them have the result that errors alone would give. */
  private record Stretch(String name, int tests, int seen, double errorRate) {
    double p() {
      return seen >= tests * errorRate
          ? 1
          : BinomialDistribution.of(tests, errorRate).cumulativeProbability(seen);
    }

    String cause(String result, String parameter) {
      return "Of the %s tests %s, %s are %s. A %s of %s would make about %s so by error alone."
          .formatted(
              tests,
              name,
              seen,
              result,
              parameter,
              Numbers.rounded(1 - errorRate, 4),
              Numbers.rounded(tests * errorRate, 2));
    }
  }

  List<Notice> notices() {
    Stretch retests =
        new Stretch(
            "that follow a positive one",
            counts.retests(),
            counts.negativeRetests(),
            1 - accuracy.sensitivity());
    return Stream.of(
            worst(groups.stream().flatMap(this::early))
                .map(
                    found ->
                        ScreeningNotice.TOO_FEW_POSITIVES.of(
                            found.cause("positive", "specificity"),
                            "The specificity is too low for these tests, and the correction"
                                + " removes too much. Check it.")),
            worst(groups.stream().flatMap(this::late))
                .map(
                    found ->
                        ScreeningNotice.TOO_FEW_NEGATIVES.of(
                            found.cause("negative", "sensitivity"),
                            "The sensitivity is too low for these tests, and the correction adds"
                                + " too much. Check it.")),
            worst(Stream.of(retests))
                .map(
                    found ->
                        ScreeningNotice.POSITIVES_PERSIST.of(
                            found.cause("negative", "sensitivity"),
                            "If a positive result was carried forward, remove the rows after each"
                                + " person's first. Otherwise the sensitivity is too low, or a"
                                + " person's errors are not independent.")))
        .flatMap(Optional::stream)
        .toList();
  }

  private static Optional<Stretch> worst(Stream<Stretch> stretches) {
    return stretches.filter(each -> each.p() < UNLIKELY).min(Comparator.comparing(Stretch::p));
  }

  private Stream<Stretch> early(Group group) {
    Tests tests = group.tests();
    return lengths(tests)
        .mapToObj(
            to ->
                new Stretch(
                    name(group, "up to time " + Numbers.rounded(tests.time(to - 1), 4)),
                    tests.tests(0, to),
                    tests.positives(0, to),
                    1 - accuracy.specificity()));
  }

  private Stream<Stretch> late(Group group) {
    Tests tests = group.tests();
    int to = tests.times();
    return lengths(tests)
        .map(length -> to - length)
        .mapToObj(
            from ->
                new Stretch(
                    name(group, "from time " + Numbers.rounded(tests.time(from), 4) + " on"),
                    tests.tests(from, to),
                    tests.tests(from, to) - tests.positives(from, to),
                    1 - accuracy.sensitivity()));
  }

  /** Numbers of test times, up to all of them. */
  private static IntStream lengths(Tests tests) {
    return IntStream.rangeClosed(1, STRETCHES)
        .map(i -> (int) Math.ceil((double) i * tests.times() / STRETCHES))
        .distinct();
  }

  private String name(Group group, String when) {
    return groups.size() > 1 ? "in group '" + group.name() + "' " + when : when;
  }
}
