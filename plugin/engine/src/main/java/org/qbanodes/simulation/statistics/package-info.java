/** Quantiles, ranks and shares of variance of simulated draws. */
@NullMarked
package org.qbanodes.simulation.statistics;

import org.jspecify.annotations.NullMarked;
