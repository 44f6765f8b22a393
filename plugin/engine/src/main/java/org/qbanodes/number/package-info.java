/** Numbers as text, and the standard normal distribution. */
@NullMarked
package org.qbanodes.number;

import org.jspecify.annotations.NullMarked;
