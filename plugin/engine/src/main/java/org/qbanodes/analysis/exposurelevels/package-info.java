/** Misclassification of an exposure with three or more levels. */
@NullMarked
package org.qbanodes.analysis.exposurelevels;

import org.jspecify.annotations.NullMarked;
