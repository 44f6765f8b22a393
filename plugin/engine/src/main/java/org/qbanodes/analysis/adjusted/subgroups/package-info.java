/** The adjusted analysis within each level of a column, and how those differ. */
@NullMarked
package org.qbanodes.analysis.adjusted.subgroups;

import org.jspecify.annotations.NullMarked;
