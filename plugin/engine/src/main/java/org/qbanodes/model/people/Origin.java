package org.qbanodes.model.people;

import org.jspecify.annotations.Nullable;
import org.qbanodes.model.term.ModelMatrix;

/**
 * Where {@link People} come from.
 *
 * @param rows for each of their rows, its position in the input
 * @param covariates of those rows, in their own units
 * @param trimming null unless they are what trimming left
 */
record Origin(
    PeopleSource source, int[] rows, ModelMatrix covariates, @Nullable Trimming trimming) {
  Origin(PeopleSource source, int[] rows, ModelMatrix covariates) {
    this(source, rows, covariates, null);
  }
}
