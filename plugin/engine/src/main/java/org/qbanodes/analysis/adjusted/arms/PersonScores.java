package org.qbanodes.analysis.adjusted.arms;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.analysis.adjusted.AdjustedResult;
import org.qbanodes.common.input.InputException;
import org.qbanodes.common.result.Column;
import org.qbanodes.common.result.Progress;
import org.qbanodes.common.result.ResultTable;
import org.qbanodes.common.result.ResultTable.Row;
import org.qbanodes.model.family.PropensityFamily;
import org.qbanodes.model.imputation.Missing;
import org.qbanodes.model.people.Adjustment;
import org.qbanodes.model.people.People;
import org.qbanodes.model.people.PropensityScores;
import org.qbanodes.model.people.Trimming;

/**
 * Each person's propensity score and weight, for the recorded exposure. These are rows about
 * people, so they are made only on request, and are no part of a result, a Study or a report.
 */
public final class PersonScores {
  /**
   * {@code row} counts the input's rows from 1. {@code status} is "analysed", "trimmed" or "left
   * out".
   */
  public static final List<Column> COLUMNS =
      List.of(
          Column.integer("row"),
          Column.text("status"),
          Column.number("score"),
          Column.number("weight"),
          Column.number("scoreBeforeTrimming"));

  private PersonScores() {}

  /** Refuses a model without a propensity score. */
  public static void check(Adjustment adjustment) {
    if (!adjustment.model().options().contains(PropensityFamily.TARGET)) {
      throw new InputException(
          "Each person's score and weight are asked for, but the model %s has no propensity score. Choose the propensity model, or do not ask for the scores."
              .formatted(adjustment.model().key()));
    } else if (Missing.of(adjustment.options()) == Missing.IMPUTE) {
      throw new InputException(
          "Each person's score and weight are asked for, but with imputation a person has one in each completed table. Do not ask for the scores, or handle the missing values without imputation.");
    }
  }

  /**
   * A row for every row of the input, in its order.
   *
   * @param people those that the analysis was given
   */
  public static ResultTable table(People people, AdjustedResult result, Progress progress) {
    check(result.adjustment());
    int size = people.source().data().size();
    double[] none = new double[size];
    Arrays.fill(none, Double.NaN);
    if (result.observed().weighting() == null) {
      return table(none, none, null);
    }
    People kept = people.trimmed(progress);
    double[] fitted = PropensityScores.of(kept, result.observed().terms());
    double[] own = PropensityScores.weights(kept, fitted, result.adjustment());
    double[] scores = none.clone();
    double[] weights = none.clone();
    for (int row = 0; row < kept.size(); row++) {
      scores[kept.inputRow(row)] = fitted[row];
      weights[kept.inputRow(row)] = own[row];
    }
    return table(scores, weights, kept.trimming().orElse(null));
  }

  private static ResultTable table(double[] scores, double[] weights, @Nullable Trimming trimming) {
    return ResultTable.lazy(
        "scores",
        COLUMNS,
        scores.length,
        row -> {
          boolean trimmed = trimming != null && (trimming.isBelow(row) || trimming.isAbove(row));
          return new Row()
              .integer(row + 1L)
              .text(trimmed ? "trimmed" : Double.isNaN(scores[row]) ? "left out" : "analysed")
              .number(scores[row])
              .number(weights[row])
              .number(trimming == null ? Double.NaN : trimming.scores()[row]);
        });
  }
}
