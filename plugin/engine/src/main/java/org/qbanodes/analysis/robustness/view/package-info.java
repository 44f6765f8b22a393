/** Robustness values, for a reader. */
@NullMarked
package org.qbanodes.analysis.robustness.view;

import org.jspecify.annotations.NullMarked;
