/** Conditional logistic regression, and Cox regression with the case-cohort estimators. */
@NullMarked
package org.qbanodes.regression;

import org.jspecify.annotations.NullMarked;
