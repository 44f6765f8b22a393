/** The text and the view of an analysis with covariates. */
@NullMarked
package org.qbanodes.analysis.adjusted.view;

import org.jspecify.annotations.NullMarked;
