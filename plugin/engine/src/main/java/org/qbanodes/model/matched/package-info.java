/** Conditional logistic regression, for matched sets. */
@NullMarked
package org.qbanodes.model.matched;

import org.jspecify.annotations.NullMarked;
