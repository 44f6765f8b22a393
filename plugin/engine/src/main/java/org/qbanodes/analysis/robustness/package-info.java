/** The robustness value of a linear regression's coefficient. */
@NullMarked
package org.qbanodes.analysis.robustness;

import org.jspecify.annotations.NullMarked;
