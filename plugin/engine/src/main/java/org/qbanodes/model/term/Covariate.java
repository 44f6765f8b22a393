package org.qbanodes.model.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.Columns;

/**
 * A column in a regression. A numeric one gives one term, per unit (for a date, per day). A
 * categorical one gives a term for each level but the reference.
 *
 * @param categorical whether numbers, too, are levels; a column of text is categorical anyway
 * @param reference the level that the others are compared with, which makes the column categorical;
 *     if null or blank, the lowest number, or else the first text in alphabetical order
 * @param merged groups of levels that are each taken as one, which makes the column categorical
 */
public record Covariate(
    String column, boolean categorical, @Nullable String reference, List<List<String>> merged) {
  public Covariate {
    column = Columns.required("covariate", column);
    reference = Columns.optional(reference);
    merged = merged.stream().map(List::copyOf).toList();
    for (List<String> levels : merged) {
      if (levels.size() < 2 || levels.stream().anyMatch(String::isBlank)) {
        throw new InputException(
            "merge needs two or more levels of '%s' to join, none of them blank, but has %s."
                .formatted(column, levels));
      }
    }
    categorical = categorical || reference != null || !merged.isEmpty();
  }

  /** With no levels merged. */
  public Covariate(String column, boolean categorical, @Nullable String reference) {
    this(column, categorical, reference, List.of());
  }

  /** Numeric if the column holds numbers, categorical if it holds text. */
  public static Covariate of(String column) {
    return new Covariate(column, false, null);
  }

  public static List<String> columns(List<Covariate> covariates) {
    return covariates.stream().map(Covariate::column).toList();
  }

  /** Refuses an empty list, a column given twice, and a column that is part of the outcome. */
  public static List<Covariate> checked(List<Covariate> covariates, String... outcome) {
    if (covariates.isEmpty()) {
      throw new InputException("Choose at least one covariate.");
    }
    List<String> columns = Columns.distinct("covariate", columns(covariates));
    for (String column : outcome) {
      if (columns.contains(column)) {
        throw new InputException(
            "'" + column + "' is part of the outcome, so it cannot be a covariate as well.");
      }
    }
    return List.copyOf(covariates);
  }
}
