/** Matched pairs. */
@NullMarked
package org.qbanodes.analysis.pairs;

import org.jspecify.annotations.NullMarked;
