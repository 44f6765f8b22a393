/** The text and the view of imperfect tests. */
@NullMarked
package org.qbanodes.analysis.screening.view;

import org.jspecify.annotations.NullMarked;
