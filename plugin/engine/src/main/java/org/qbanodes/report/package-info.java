/** One renderer for the views of the nodes and for the report. */
@NullMarked
package org.qbanodes.report;

import org.jspecify.annotations.NullMarked;
