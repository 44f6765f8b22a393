/**
 * Validation studies: what each design estimates, and the draws that a correction takes from them.
 */
@NullMarked
package org.qbanodes.analysis.validation;

import org.jspecify.annotations.NullMarked;
