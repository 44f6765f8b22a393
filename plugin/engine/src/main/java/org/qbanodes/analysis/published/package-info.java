/** Bias analysis of a finished estimate, from a paper or a regression, that has no table. */
@NullMarked
package org.qbanodes.analysis.published;

import org.jspecify.annotations.NullMarked;
