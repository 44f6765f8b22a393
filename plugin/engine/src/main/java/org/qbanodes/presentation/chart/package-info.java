/** What each chart shows. The scripts of the same names draw it. */
@NullMarked
package org.qbanodes.presentation.chart;

import org.jspecify.annotations.NullMarked;
