package org.qbanodes.model.term;

import java.util.List;
import java.util.Map;
import org.qbanodes.data.cohort.Dataset;
import org.qbanodes.data.cohort.RowAccounting;

/**
 * A part of a model's right-hand side, such as a covariate. It binds to the columns of the data,
 * and then gives its part of the model matrix: one column or several, each labelled by a {@link
 * Term}.
 */
public interface ModelTerm {
  /** A term that has read its columns. */
  interface Bound {
    /**
     * Warns of values that seem not to mean what the term takes them for, once the rows in use are
     * known.
     */
    default void check(int[] rows) {}

    /**
     * Its columns of the model matrix, for these rows of the data.
     *
     * @param before how many columns the model has already; see {@link Covariates#requireRoom}
     */
    ModelMatrix matrix(int[] rows, int before);
  }

  /** Its name in texts, which is also the {@link Term#covariate} of its coefficients. */
  String label();

  /** As it stands in a list of what a model adjusts for. */
  default String description() {
    return label();
  }

  /** The columns of the data that it reads. */
  List<String> columns();

  /** Whether the numbers in its columns are taken as levels, and not as amounts. */
  default boolean categorical() {
    return false;
  }

  /** Reads its columns. Rows that lack a value are left out in the account. */
  Bound bind(Dataset data, RowAccounting account);

  /**
   * What it adds to a plan's adjustment, by {@link TermKey#key}: items of a list, or entries of a
   * map.
   */
  Map<String, Object> planKeys();

  static List<String> labels(List<? extends ModelTerm> terms) {
    return terms.stream().map(ModelTerm::label).toList();
  }
}
