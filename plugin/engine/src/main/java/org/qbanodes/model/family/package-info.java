/** The models that adjust for covariates, each in one class, and the list of them. */
@NullMarked
package org.qbanodes.model.family;

import org.jspecify.annotations.NullMarked;
