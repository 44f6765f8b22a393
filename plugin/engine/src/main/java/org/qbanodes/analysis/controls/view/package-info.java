/** The text and the view of a calibration by controls. */
@NullMarked
package org.qbanodes.analysis.controls.view;

import org.jspecify.annotations.NullMarked;
