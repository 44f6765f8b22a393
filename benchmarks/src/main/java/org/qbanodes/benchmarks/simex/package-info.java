/** What SIMEX recovers in simulated cohorts, and its speed beside R. */
@NullMarked
package org.qbanodes.benchmarks.simex;

import org.jspecify.annotations.NullMarked;
