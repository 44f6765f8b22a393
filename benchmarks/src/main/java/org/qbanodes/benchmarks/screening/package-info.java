/** What an analysis of imperfect tests recovers in simulated cohorts. */
@NullMarked
package org.qbanodes.benchmarks.screening;

import org.jspecify.annotations.NullMarked;
