/** The corrected-score equations: models with covariates, solved for signed weights. */
@NullMarked
package org.qbanodes.model.equation;

import org.jspecify.annotations.NullMarked;
