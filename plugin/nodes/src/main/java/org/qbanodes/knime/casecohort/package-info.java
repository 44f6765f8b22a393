/** The Case-Cohort Sampler node. */
@NullMarked
package org.qbanodes.knime.casecohort;

import org.jspecify.annotations.NullMarked;
