/** What each chart shows. The scripts of the same names draw it. */
@NullMarked
package org.qbanodes.report.chart;

import org.jspecify.annotations.NullMarked;
