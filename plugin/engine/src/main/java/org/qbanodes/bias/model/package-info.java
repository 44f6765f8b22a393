/** A chain of corrections applied to the strata of a table, or to an estimate. */
@NullMarked
package org.qbanodes.bias.model;

import org.jspecify.annotations.NullMarked;
