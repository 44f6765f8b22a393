/** Sampling within a cohort: risk sets, and case-cohort samples. */
@NullMarked
package org.qbanodes.analysis.sampling;

import org.jspecify.annotations.NullMarked;
