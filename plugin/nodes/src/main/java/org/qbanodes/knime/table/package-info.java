/** Between KNIME's tables and the engine's rows. */
@NullMarked
package org.qbanodes.knime.table;

import org.jspecify.annotations.NullMarked;
