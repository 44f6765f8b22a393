package org.qbanodes.adjusted.equation;

import org.qbanodes.table.Measure;

/**
 * The exposure's effect in one measure.
 *
 * @param value on the scale of {@link Measure#toScale}: the logarithm of a ratio
 */
public record Effect(Measure measure, double value, double standardError) {}
