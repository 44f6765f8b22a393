/** The number fields of dialogs, and what they mark as out of range. */
@NullMarked
package org.qbanodes.knime.number;

import org.jspecify.annotations.NullMarked;
