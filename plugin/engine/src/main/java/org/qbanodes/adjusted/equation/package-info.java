/** The corrected-score equations: models with covariates, solved for signed weights. */
@NullMarked
package org.qbanodes.adjusted.equation;

import org.jspecify.annotations.NullMarked;
