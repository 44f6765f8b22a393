/** The Adjusted Analysis node. */
@NullMarked
package org.qbanodes.knime.adjusted;

import org.jspecify.annotations.NullMarked;
