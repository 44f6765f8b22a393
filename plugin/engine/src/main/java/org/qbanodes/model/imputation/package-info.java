/**
 * Missing covariates: an indicator, multiple imputation by chained equations, and Rubin's rules.
 */
@NullMarked
package org.qbanodes.model.imputation;

import org.jspecify.annotations.NullMarked;
