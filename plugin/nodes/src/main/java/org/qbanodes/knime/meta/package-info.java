/** The Meta-Analysis node. */
@NullMarked
package org.qbanodes.knime.meta;

import org.jspecify.annotations.NullMarked;
