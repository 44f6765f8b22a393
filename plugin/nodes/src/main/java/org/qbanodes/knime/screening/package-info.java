/** The node Imperfect Tests. */
@NullMarked
package org.qbanodes.knime.screening;

import org.jspecify.annotations.NullMarked;
