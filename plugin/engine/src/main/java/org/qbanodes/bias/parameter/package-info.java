/** Bias parameters: numbers, lists of numbers and distributions. */
@NullMarked
package org.qbanodes.bias.parameter;

import org.jspecify.annotations.NullMarked;
