/** The text and the view of a regression. */
@NullMarked
package org.qbanodes.analysis.regression.view;

import org.jspecify.annotations.NullMarked;
