/** Competing events whose cause is misclassified: hazard ratios and cumulative incidence. */
@NullMarked
package org.qbanodes.analysis.competing;

import org.jspecify.annotations.NullMarked;
