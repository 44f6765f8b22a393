/** One group's risk or rate, for a reader. */
@NullMarked
package org.qbanodes.analysis.group.view;

import org.jspecify.annotations.NullMarked;
