package org.qbanodes.model.family;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.term.ModelMatrix;
import org.qbanodes.model.term.SparseLevels;
import org.qbanodes.model.term.SparseLevels.Need;

/**
 * The people as they were recorded, apart from their covariates. Each array has a value for each
 * row.
 *
 * @param cells 0 to 3 for a, b, c and d
 * @param times of one person; like the weights and the counts, null where there are none
 * @param entries null without delayed entry, as are the exits
 */
public record RecordedRows(
    byte[] cells,
    int[] strata,
    double @Nullable [] times,
    double @Nullable [] weights,
    double @Nullable [] counts,
    double @Nullable [] entries,
    double @Nullable [] exits) {
  public int size() {
    return cells.length;
  }

  boolean isCase(int row) {
    return cells[row] < 2;
  }

  boolean isExposed(int row) {
    return cells[row] % 2 == 0;
  }

  long people(int row) {
    return counts == null ? 1 : (long) counts[row];
  }

  /** The levels that lack one of these kinds of people. */
  SparseLevels sparseLevels(ModelMatrix matrix, Need... needs) {
    return new SparseLevels(matrix, size(), this::people, List.of(needs));
  }
}
