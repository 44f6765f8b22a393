/** How often intervals that are calibrated by controls hold the true effect. */
@NullMarked
package org.qbanodes.benchmarks.controls;

import org.jspecify.annotations.NullMarked;
