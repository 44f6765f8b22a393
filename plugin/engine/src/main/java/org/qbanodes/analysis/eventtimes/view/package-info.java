/** The text and the view of any corrected model of event times. */
@NullMarked
package org.qbanodes.analysis.eventtimes.view;

import org.jspecify.annotations.NullMarked;
