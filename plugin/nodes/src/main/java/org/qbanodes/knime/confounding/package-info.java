/** The Confounding Correction node. */
@NullMarked
package org.qbanodes.knime.confounding;

import org.jspecify.annotations.NullMarked;
