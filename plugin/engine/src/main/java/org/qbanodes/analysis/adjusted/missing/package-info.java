/** The part of an adjusted result that says what is missing, and what was imputed. */
@NullMarked
package org.qbanodes.analysis.adjusted.missing;

import org.jspecify.annotations.NullMarked;
