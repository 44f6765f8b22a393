/** The terms of a model, and the model matrix that they give. */
@NullMarked
package org.qbanodes.model.term;

import org.jspecify.annotations.NullMarked;
