/** Corrections for a confounder that was not measured. */
@NullMarked
package org.qbanodes.correction.confounding;

import org.jspecify.annotations.NullMarked;
