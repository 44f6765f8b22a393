/** Corrections for people who were not selected, or were lost. */
@NullMarked
package org.qbanodes.bias.selection;

import org.jspecify.annotations.NullMarked;
