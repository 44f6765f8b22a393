/** The risk or rate of a study that has only one group. */
@NullMarked
package org.qbanodes.analysis.group;

import org.jspecify.annotations.NullMarked;
