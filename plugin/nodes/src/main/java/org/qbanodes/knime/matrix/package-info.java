/** The Matrix Correction node. */
@NullMarked
package org.qbanodes.knime.matrix;

import org.jspecify.annotations.NullMarked;
