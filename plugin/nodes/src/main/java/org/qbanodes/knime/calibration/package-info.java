/** The node Negative Control Calibration. */
@NullMarked
package org.qbanodes.knime.calibration;

import org.jspecify.annotations.NullMarked;
