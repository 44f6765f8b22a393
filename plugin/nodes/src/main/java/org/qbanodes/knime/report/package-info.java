/** The Bias Analysis Report node. */
@NullMarked
package org.qbanodes.knime.report;

import org.jspecify.annotations.NullMarked;
