/** The text and the view of competing events. */
@NullMarked
package org.qbanodes.analysis.competing.view;

import org.jspecify.annotations.NullMarked;
