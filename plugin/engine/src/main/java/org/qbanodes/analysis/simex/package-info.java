/** Simulation and extrapolation, for a Cox model whose time or covariates have errors. */
@NullMarked
package org.qbanodes.analysis.simex;

import org.jspecify.annotations.NullMarked;
