/** The regressions and the risk-set sampler, timed beside R. */
@NullMarked
package org.qbanodes.benchmarks.cohort;

import org.jspecify.annotations.NullMarked;
