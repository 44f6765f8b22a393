/** Analyses of estimates and counts that need no study: E-values, factors, matrices and pairs. */
@NullMarked
package org.qbanodes.cli.summary;

import org.jspecify.annotations.NullMarked;
