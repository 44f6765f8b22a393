/** Matrix correction of an exposure with three or more levels. */
@NullMarked
package org.qbanodes.multilevel;

import org.jspecify.annotations.NullMarked;
