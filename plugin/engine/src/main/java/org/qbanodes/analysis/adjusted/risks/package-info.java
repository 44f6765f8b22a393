/** Each arm over time: its risk, its numbers at risk and its losses to follow-up. */
@NullMarked
package org.qbanodes.analysis.adjusted.risks;

import org.jspecify.annotations.NullMarked;
