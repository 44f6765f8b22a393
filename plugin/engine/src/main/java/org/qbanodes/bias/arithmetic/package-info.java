/** What the arithmetic of every correction has in common. */
@NullMarked
package org.qbanodes.bias.arithmetic;

import org.jspecify.annotations.NullMarked;
