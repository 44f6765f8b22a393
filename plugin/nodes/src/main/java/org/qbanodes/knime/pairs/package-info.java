/** The Matched Pairs node. */
@NullMarked
package org.qbanodes.knime.pairs;

import org.jspecify.annotations.NullMarked;
