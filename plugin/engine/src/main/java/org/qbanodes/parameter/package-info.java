/** Bias parameters: numbers, lists of numbers and distributions. */
@NullMarked
package org.qbanodes.parameter;

import org.jspecify.annotations.NullMarked;
