/** Rows about people, as the regressions and the samplers read them. */
@NullMarked
package org.qbanodes.data.cohort;

import org.jspecify.annotations.NullMarked;
