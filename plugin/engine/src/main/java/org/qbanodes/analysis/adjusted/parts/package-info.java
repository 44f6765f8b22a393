/** The list of the optional parts of an adjusted result. */
@NullMarked
package org.qbanodes.analysis.adjusted.parts;

import org.jspecify.annotations.NullMarked;
