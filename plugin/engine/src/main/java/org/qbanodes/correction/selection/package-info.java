/** Corrections for people who were not selected, or were lost. */
@NullMarked
package org.qbanodes.correction.selection;

import org.jspecify.annotations.NullMarked;
