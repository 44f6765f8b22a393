/** Sums and products over long columns of numbers. */
@NullMarked
package org.qbanodes.model.algebra;

import org.jspecify.annotations.NullMarked;
