/** The distributions that a parameter can have: a type for each, and the list of them. */
@NullMarked
package org.qbanodes.bias.distribution;

import org.jspecify.annotations.NullMarked;
