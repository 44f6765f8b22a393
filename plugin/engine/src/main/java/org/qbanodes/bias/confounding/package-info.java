/** Corrections for a confounder that was not measured. */
@NullMarked
package org.qbanodes.bias.confounding;

import org.jspecify.annotations.NullMarked;
