package org.qbanodes.model.solver;

import org.apache.commons.math3.linear.RealMatrix;

/** An inversion that succeeded. Nested in the interface, it would export a library's type. */
public record Inverse(RealMatrix matrix) implements Inversion {}
