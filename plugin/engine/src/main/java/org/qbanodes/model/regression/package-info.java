/** The settings, checks and results that the regressions share. */
@NullMarked
package org.qbanodes.model.regression;

import org.jspecify.annotations.NullMarked;
