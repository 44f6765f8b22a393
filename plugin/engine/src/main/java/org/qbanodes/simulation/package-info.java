/** Probabilistic bias analysis. */
@NullMarked
package org.qbanodes.simulation;

import org.jspecify.annotations.NullMarked;
