/** The E-Value node. */
@NullMarked
package org.qbanodes.knime.evalue;

import org.jspecify.annotations.NullMarked;
