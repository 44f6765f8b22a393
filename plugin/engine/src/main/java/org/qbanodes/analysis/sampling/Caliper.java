package org.qbanodes.analysis.sampling;

import org.qbanodes.common.input.Checks;
import org.qbanodes.data.cohort.Columns;

/**
 * A control's value must lie within {@code width} of its case's, either way and bounds included.
 *
 * @param width in the column's units; for dates, in days
 */
public record Caliper(String column, double width) {
  public Caliper {
    column = Columns.required("caliper", column);
    Checks.nonNegative("The caliper of '" + column + "'", width);
  }
}
