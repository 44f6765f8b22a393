/** Bias analysis of estimates that come without a table. */
@NullMarked
package org.qbanodes.external;

import org.jspecify.annotations.NullMarked;
