/** The Contingency Table node. */
@NullMarked
package org.qbanodes.knime.contingency;

import org.jspecify.annotations.NullMarked;
