/** How much confounding each measured covariate stands for, as a yardstick for an E-value. */
@NullMarked
package org.qbanodes.analysis.adjusted.benchmarks;

import org.jspecify.annotations.NullMarked;
