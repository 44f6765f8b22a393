/** Values that are not missing at random: of a covariate, or of the outcome in a cohort table. */
@NullMarked
package org.qbanodes.bias.missing;

import org.jspecify.annotations.NullMarked;
