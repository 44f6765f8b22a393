/** What the nodes that correct event times share. */
@NullMarked
package org.qbanodes.knime.eventtimes;

import org.jspecify.annotations.NullMarked;
