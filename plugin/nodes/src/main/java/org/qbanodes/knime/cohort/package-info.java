/** What the nodes for sampling within a cohort, and for its analysis, share. */
@NullMarked
package org.qbanodes.knime.cohort;

import org.jspecify.annotations.NullMarked;
