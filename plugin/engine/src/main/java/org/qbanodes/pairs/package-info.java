/** Matched pairs. */
@NullMarked
package org.qbanodes.pairs;

import org.jspecify.annotations.NullMarked;
