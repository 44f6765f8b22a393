/** The text and the view of corrected estimates and E-values. */
@NullMarked
package org.qbanodes.analysis.published.view;

import org.jspecify.annotations.NullMarked;
