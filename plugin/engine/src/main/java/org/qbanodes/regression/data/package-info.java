/** Rows about people, as the regressions and the samplers read them. */
@NullMarked
package org.qbanodes.regression.data;

import org.jspecify.annotations.NullMarked;
