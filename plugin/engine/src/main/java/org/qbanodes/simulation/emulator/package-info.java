/** Serves many draws from few exact fits, and checks itself against fits that it has not seen. */
@NullMarked
package org.qbanodes.simulation.emulator;

import org.jspecify.annotations.NullMarked;
