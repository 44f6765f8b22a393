/** The Selection Correction node. */
@NullMarked
package org.qbanodes.knime.selection;

import org.jspecify.annotations.NullMarked;
