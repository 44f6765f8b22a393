/** The node Measurement Error (SIMEX). */
@NullMarked
package org.qbanodes.knime.simex;

import org.jspecify.annotations.NullMarked;
