/** An event that is seen only through imperfect tests: its incidence and its hazard ratios. */
@NullMarked
package org.qbanodes.analysis.screening;

import org.jspecify.annotations.NullMarked;
