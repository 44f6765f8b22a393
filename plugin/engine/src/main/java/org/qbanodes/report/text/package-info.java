/** Results in words and tables, the same in a terminal and on a page. */
@NullMarked
package org.qbanodes.report.text;

import org.jspecify.annotations.NullMarked;
