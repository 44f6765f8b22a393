/** The Risk-Set Sampler node. */
@NullMarked
package org.qbanodes.knime.riskset;

import org.jspecify.annotations.NullMarked;
