/** The text and the view of a corrected exposure of several levels. */
@NullMarked
package org.qbanodes.analysis.exposurelevels.view;

import org.jspecify.annotations.NullMarked;
