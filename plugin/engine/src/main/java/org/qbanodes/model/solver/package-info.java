/** The solvers of the models, and the diagnosis of a fit that fails. */
@NullMarked
package org.qbanodes.model.solver;

import org.jspecify.annotations.NullMarked;
