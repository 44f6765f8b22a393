/** The text and the view of SIMEX. */
@NullMarked
package org.qbanodes.analysis.simex.view;

import org.jspecify.annotations.NullMarked;
