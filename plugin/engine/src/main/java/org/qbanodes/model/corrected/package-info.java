/** A chain of corrections applied to each person, and the model fitted to the weights it gives. */
@NullMarked
package org.qbanodes.model.corrected;

import org.jspecify.annotations.NullMarked;
