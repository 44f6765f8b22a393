/**
 * Refits a model at drawn bias parameters, so that the emulator can interpolate between the fits.
 */
@NullMarked
package org.qbanodes.simulation.fits;

import org.jspecify.annotations.NullMarked;
