/** Measures how often the intervals hold a known effect. */
@NullMarked
package org.qbanodes.benchmarks.coverage;

import org.jspecify.annotations.NullMarked;
