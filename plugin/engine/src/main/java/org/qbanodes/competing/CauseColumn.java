package org.qbanodes.competing;

import org.jspecify.annotations.Nullable;
import org.qbanodes.input.InputException;
import org.qbanodes.regression.data.Columns;

/**
 * The column that says how each row's follow-up ended. Every value but these two is another cause.
 *
 * @param censored the value that means no event; null or blank if a missing cell does, or if
 *     everyone had one
 */
public record CauseColumn(String column, String ofInterest, @Nullable String censored) {
  public CauseColumn {
    Columns.required("cause", column);
    if (ofInterest.isBlank()) {
      throw new InputException("Choose the cause of interest.");
    }
    censored = Columns.optional(censored);
  }
}
