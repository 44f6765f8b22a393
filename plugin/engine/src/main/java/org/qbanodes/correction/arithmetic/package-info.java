/** What the arithmetic of every correction has in common. */
@NullMarked
package org.qbanodes.correction.arithmetic;

import org.jspecify.annotations.NullMarked;
