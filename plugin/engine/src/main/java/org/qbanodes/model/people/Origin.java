package org.qbanodes.model.people;

import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.equation.Equations;
import org.qbanodes.model.term.ModelMatrix;

/**
 * Where {@link People} come from.
 *
 * @param rows for each of their rows, its position in the input
 * @param covariates of those rows, in their own units
 * @param model its equations for those rows with any terms
 * @param trimming null unless they are what trimming left
 */
record Origin(
    PeopleSource source,
    int[] rows,
    ModelMatrix covariates,
    Function<ModelMatrix, Equations> model,
    @Nullable Trimming trimming) {
  /** Of people who have no terms. */
  Origin(PeopleSource source, int[] rows, Supplier<Equations> equations) {
    this(source, rows, ModelMatrix.EMPTY, terms -> equations.get(), null);
  }

  Origin from(PeopleSource other, @Nullable Trimming otherTrimming) {
    return new Origin(other, rows, covariates, model, otherTrimming);
  }
}
