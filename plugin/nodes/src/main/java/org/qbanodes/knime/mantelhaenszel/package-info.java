/** The Mantel–Haenszel node. */
@NullMarked
package org.qbanodes.knime.mantelhaenszel;

import org.jspecify.annotations.NullMarked;
