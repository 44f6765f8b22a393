package org.qbanodes.bias.selection;

import java.util.List;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;

/** Every correction for selection says how many people each cell lost, and they are put back. */
abstract class SelectionArithmetic extends CellArithmetic {
  private static final int NEGATIVE_GROUP = 0;

  /** The parameters' values. */
  final double[] given = new double[4];

  @Override
  public final List<Constraint> constraints() {
    return List.of(
        new Constraint(
            "negative count of unselected people",
            "these leave fewer people in a cell than were recorded in it",
            0,
            1,
            2,
            3));
  }

  @Override
  public final int prepare(double[] values) {
    System.arraycopy(values, 0, given, 0, values.length);
    return OK;
  }

  /** Whether all four values are the same. */
  final boolean allEqual() {
    return given[0] == given[1] && given[0] == given[2] && given[0] == given[3];
  }

  /** The constraint that no cell of this stratum has shrunk. */
  static int noneShrank(double[] in, int at, double[] out) {
    double total = in[at] + in[at + 2] + (in[at + 1] + in[at + 3]);
    for (int cell = at; cell < at + 4; cell++) {
      if (out[cell] < in[cell] - 1e-12 * total) {
        return NEGATIVE_GROUP;
      }
    }
    return OK;
  }
}
