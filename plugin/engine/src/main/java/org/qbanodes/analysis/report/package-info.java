/** The report of a plan, and the views of a Study. */
@NullMarked
package org.qbanodes.analysis.report;

import org.jspecify.annotations.NullMarked;
