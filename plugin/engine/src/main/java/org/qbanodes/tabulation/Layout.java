package org.qbanodes.tabulation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one input row stands for. */
public sealed interface Layout {
  /** The exposure and then the outcome, as far as the rows have them. */
  List<Dichotomy> dichotomies();

  /** The columns that hold counts or time. */
  List<String> amounts();

  /**
   * One person, or with a count so many people.
   *
   * @param time the person-time of the whole row: with a count, the sum over its people
   */
  record People(
      Dichotomy exposure, Dichotomy outcome, @Nullable String count, @Nullable String time)
      implements Layout {
    @Override
    public List<Dichotomy> dichotomies() {
      return List.of(exposure, outcome);
    }

    @Override
    public List<String> amounts() {
      return Stream.of(count, time).filter(Objects::nonNull).toList();
    }
  }

  /** A number of events in an amount of person-time, as in a table of rates. */
  record Events(Dichotomy exposure, String events, String time) implements Layout {
    @Override
    public List<Dichotomy> dichotomies() {
      return List.of(exposure);
    }

    @Override
    public List<String> amounts() {
      return List.of(events, time);
    }
  }

  /** A whole two-by-two table. In a person-time design the last two columns hold time. */
  record Cells(
      String exposedCases, String unexposedCases, String exposedNoncases, String unexposedNoncases)
      implements Layout {
    @Override
    public List<Dichotomy> dichotomies() {
      return List.of();
    }

    @Override
    public List<String> amounts() {
      return List.of(exposedCases, unexposedCases, exposedNoncases, unexposedNoncases);
    }
  }
}
