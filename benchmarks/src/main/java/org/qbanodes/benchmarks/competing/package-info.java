/** Simulated cohorts with competing events. */
@NullMarked
package org.qbanodes.benchmarks.competing;

import org.jspecify.annotations.NullMarked;
