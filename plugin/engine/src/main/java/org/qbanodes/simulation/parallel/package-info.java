/** Work on several threads, with progress and cancelling. */
@NullMarked
package org.qbanodes.simulation.parallel;

import org.jspecify.annotations.NullMarked;
