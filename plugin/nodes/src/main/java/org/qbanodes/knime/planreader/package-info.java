/** The Plan Reader node. */
@NullMarked
package org.qbanodes.knime.planreader;

import org.jspecify.annotations.NullMarked;
