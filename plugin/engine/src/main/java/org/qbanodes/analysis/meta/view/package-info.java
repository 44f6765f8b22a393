/** A meta-analysis, for a reader. */
@NullMarked
package org.qbanodes.analysis.meta.view;

import org.jspecify.annotations.NullMarked;
