package org.qbanodes.model.equation;

import org.qbanodes.data.table.Measure;

/**
 * The exposure's effect in one measure.
 *
 * @param value on the scale of {@link Measure#toScale}: the logarithm of a ratio
 */
public record Effect(Measure measure, double value, double standardError) {}
