/** The analysis with covariates, and its results, which hold no row about a person. */
@NullMarked
package org.qbanodes.analysis.adjusted;

import org.jspecify.annotations.NullMarked;
