/** The node Competing Events. */
@NullMarked
package org.qbanodes.knime.competing;

import org.jspecify.annotations.NullMarked;
