/** Seeded random numbers, and draws of the bias parameters. */
@NullMarked
package org.qbanodes.simulation.random;

import org.jspecify.annotations.NullMarked;
