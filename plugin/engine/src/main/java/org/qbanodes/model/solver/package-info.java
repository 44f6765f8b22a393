/** Solvers and linear algebra for the models. */
@NullMarked
package org.qbanodes.model.solver;

import org.jspecify.annotations.NullMarked;
