/** The Plan Writer node. */
@NullMarked
package org.qbanodes.knime.planwriter;

import org.jspecify.annotations.NullMarked;
