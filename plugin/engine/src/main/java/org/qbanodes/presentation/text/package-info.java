/** Results in words and tables, the same in a terminal and on a page. */
@NullMarked
package org.qbanodes.presentation.text;

import org.jspecify.annotations.NullMarked;
