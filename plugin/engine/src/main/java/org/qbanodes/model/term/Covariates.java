package org.qbanodes.model.term;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.qbanodes.common.input.InputException;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;

/** A model's terms, bound to the data. */
public final class Covariates {
  public static final int MAX_TERMS = 2500;

  /** A model with more terms than this is held in the least memory. */
  public static final int MANY_TERMS = 200;

  /**
   * With fewer rows to a level, a column with hundreds of levels holds identifiers or matched sets.
   */
  private static final int ROWS_PER_LEVEL = 10;

  private final List<ModelTerm.Bound> bound;

  /** Rows that lack a covariate are left out in the account. */
  public Covariates(Dataset data, List<? extends ModelTerm> terms, RowAccounting account) {
    bound = terms.stream().map(term -> term.bind(data, account)).toList();
    int[] rows = IntStream.range(0, data.size()).filter(account::isInUse).toArray();
    bound.forEach(term -> term.check(rows));
  }

  /** The model matrix of these rows. */
  public ModelMatrix matrix(int[] rows) {
    ModelMatrix matrix = ModelMatrix.EMPTY;
    for (ModelTerm.Bound term : bound) {
      matrix = matrix.and(term.matrix(rows, matrix.terms().size()));
      requireRoom(matrix.terms().size(), "Remove some covariates.");
    }
    return matrix;
  }

  /** The offset of every row, 0 if there is no such column. Rows that lack it are left out. */
  public static double[] offset(Dataset data, @Nullable String column, RowAccounting account) {
    return column == null
        ? new double[data.size()]
        : account.complete(column, data.numbers(column));
  }

  public static double[] pick(double[] values, int[] rows) {
    double[] picked = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      picked[i] = values[rows[i]];
    }
    return picked;
  }

  /** Refuses a categorical covariate with so many levels, if these rows are too few for them. */
  public static void requireRows(int levels, int rows, String advice) {
    if (levels - 1 > MANY_TERMS && rows < (long) ROWS_PER_LEVEL * levels) {
      throw new InputException(
          "One column can give a model at most %s terms, unless it has %s or more rows for each level. %s"
              .formatted(MANY_TERMS, ROWS_PER_LEVEL, advice));
    }
  }

  /** Refuses a model with so many columns, if they are too many. */
  public static void requireRoom(int terms, String advice) {
    if (terms > MAX_TERMS) {
      throw new InputException("A model can have at most " + MAX_TERMS + " terms. " + advice);
    }
  }
}
