/** The Estimate Correction node. */
@NullMarked
package org.qbanodes.knime.estimate;

import org.jspecify.annotations.NullMarked;
