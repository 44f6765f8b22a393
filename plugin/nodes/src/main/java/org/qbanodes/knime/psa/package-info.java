/** The PSA Sampler node. */
@NullMarked
package org.qbanodes.knime.psa;

import org.jspecify.annotations.NullMarked;
