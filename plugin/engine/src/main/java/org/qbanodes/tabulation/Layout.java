package org.qbanodes.tabulation;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.input.InputException;

/** What one input row stands for. */
public sealed interface Layout {
  /** The exposure and then the outcome, as far as the rows have them. */
  List<Dichotomy> dichotomies();

  /** The columns that hold counts, time or weights. */
  List<String> amounts();

  /**
   * One person, or with a count so many people.
   *
   * @param time the person-time of the whole row: with a count, the sum over its people
   * @param weight that of each of the row's people
   * @param weightSquares Σw² of rows that were grouped beforehand. The weight is then Σw, the time
   *     is Σw·t, and a count serves only for the account.
   */
  record People(
      Dichotomy exposure,
      Dichotomy outcome,
      @Nullable String count,
      @Nullable String time,
      @Nullable String weight,
      @Nullable String weightSquares)
      implements Layout {
    public People {
      if (weightSquares != null && weight == null) {
        throw new InputException(
            "A column of squared weights is chosen (weightSquares), but no weight column. Choose"
                + " the one that holds the summed weights.");
      }
    }

    @Override
    public List<Dichotomy> dichotomies() {
      return List.of(exposure, outcome);
    }

    @Override
    public List<String> amounts() {
      return Stream.of(count, time, weight, weightSquares).filter(Objects::nonNull).toList();
    }
  }

  /**
   * A number of events in an amount of person-time, as in a table of rates.
   *
   * @param weight multiplies both
   */
  record Events(Dichotomy exposure, String events, String time, @Nullable String weight)
      implements Layout {
    @Override
    public List<Dichotomy> dichotomies() {
      return List.of(exposure);
    }

    @Override
    public List<String> amounts() {
      return Stream.of(events, time, weight).filter(Objects::nonNull).toList();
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
