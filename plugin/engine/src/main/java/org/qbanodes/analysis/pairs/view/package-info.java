/** The text and the view of matched pairs. */
@NullMarked
package org.qbanodes.analysis.pairs.view;

import org.jspecify.annotations.NullMarked;
