package org.qbanodes.correction;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.table.Design;

/**
 * The arithmetic of one correction, on flat arrays of cells, four to a stratum. The same code
 * serves a single result, its derivatives, a grid of scenarios and a simulation, so it allocates
 * nothing and writes negative cells as they come: the caller judges them. An instance belongs to
 * one thread.
 */
abstract sealed class Kernel permits PairKernel, MatrixKernel, SelectionKernel, ConfoundingKernel {
  /** No rule is broken. */
  static final int OK = -1;

  /** {@code weighted} says that the strata will be weighted by their corrected sizes. */
  static Kernel of(Step step, Design design, boolean weighted) {
    return switch (step.bias()) {
      case SELECTION -> new SelectionKernel(step.form(), step.measureIn(design), weighted);
      case CONFOUNDING -> new ConfoundingKernel(step, design);
      case DEPENDENT_MISCLASSIFICATION -> new MatrixKernel();
      default -> new PairKernel(step.bias(), step.form(), design);
    };
  }

  /**
   * Takes the parameters' values, in the order of {@link Inputs}. NaN stands for a value that is
   * not known yet, and breaks no rule.
   *
   * @return the position in {@link #rules} of a rule that they break, or {@link #OK}
   */
  abstract int prepare(double[] values);

  /**
   * Corrects the stratum whose cells start at {@code at}, and writes {@link #parts} strata from
   * {@code at * parts}.
   *
   * @param partner where the stratum with the covariate absent starts, for a kernel that corrects
   *     two strata together
   * @return as {@link #prepare}
   */
  abstract int apply(double[] in, int at, int partner, double[] out);

  abstract List<Rule> rules();

  /** The names of the parts into which it splits each stratum; empty if it does not split. */
  List<String> parts() {
    return List.of();
  }

  /** The bound that a negative cell in {@code out} sets, where there is a formula for it. */
  @Nullable Bound bound(double[] in, int at, int partner, double[] out) {
    return null;
  }

  /** Replaces the expected cells that {@link #apply} wrote by a random allocation of people. */
  void reclassify(double[] in, int at, int partner, double[] out, Chance chance) {
    throw new UnsupportedOperationException();
  }

  /** The difference, but 0 where it is only rounding: parameters at their bound are possible. */
  static double minus(double from, double taken) {
    double difference = from - taken;
    return Math.abs(difference) < 1e-12 * taken ? 0 : difference;
  }
}
