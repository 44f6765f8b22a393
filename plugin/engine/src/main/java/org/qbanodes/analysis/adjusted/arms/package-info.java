/** The people of each arm: who was trimmed, Table 1, and each person's propensity score. */
@NullMarked
package org.qbanodes.analysis.adjusted.arms;

import org.jspecify.annotations.NullMarked;
