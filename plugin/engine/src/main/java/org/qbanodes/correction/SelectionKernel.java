package org.qbanodes.correction;

import java.util.List;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.correction.arithmetic.Constraint;
import org.qbanodes.table.Measure;

/** Selection: every form says how many people each cell lost, and they are put back. */
final class SelectionKernel extends CellArithmetic {
  private static final int NEGATIVE_GROUP = 0;

  private final Form form;
  private final Measure measure;
  private final boolean weighted;
  private final double[] given = new double[4];

  SelectionKernel(Form form, Measure measure, boolean weighted) {
    this.form = form;
    this.measure = measure;
    this.weighted = weighted;
  }

  @Override
  public List<Constraint> constraints() {
    return List.of(
        new Constraint(
            "negative count of unselected people",
            "these leave fewer people in a cell than were observed in it",
            0,
            1,
            2,
            3));
  }

  @Override
  public int prepare(double[] values) {
    System.arraycopy(values, 0, given, 0, values.length);
    return OK;
  }

  @Override
  public int apply(double[] in, int at, int partner, double[] out) {
    double exposed = in[at] + in[at + 2];
    double unexposed = in[at + 1] + in[at + 3];
    switch (form) {
      case SELECTION_PROBABILITIES -> {
        for (int cell = 0; cell < 4; cell++) {
          out[at + cell] = in[at + cell] / given[cell];
        }
        return OK;
      }
      case SELECTION_FACTOR -> {
        divideRatio(in, at, out);
        return OK;
      }
      case SELECTION_TOTALS -> fromTotals(in, at, out, exposed / given[2], unexposed / given[3]);
      case SELECTION_EXPOSED_TOTAL ->
          fromTotals(in, at, out, exposed / given[2], given[3] - exposed / given[2]);
      case SELECTION_UNEXPOSED_TOTAL ->
          fromTotals(in, at, out, given[3] - unexposed / given[2], unexposed / given[2]);
      default -> {
        unselected(in, at, out, exposed, unexposed);
        for (int cell = at; cell < at + 4; cell++) {
          out[cell] += in[cell];
        }
      }
    }
    for (int cell = at; cell < at + 4; cell++) {
      if (out[cell] < in[cell] - 1e-12 * (exposed + unexposed)) {
        return NEGATIVE_GROUP;
      }
    }
    return OK;
  }

  private void fromTotals(double[] in, int at, double[] out, double exposed, double unexposed) {
    out[at] = in[at] / given[0];
    out[at + 1] = in[at + 1] / given[1];
    out[at + 2] = minus(exposed, out[at]);
    out[at + 3] = minus(unexposed, out[at + 1]);
  }

  /** Writes the cells of the group that was not selected. */
  private void unselected(double[] in, int at, double[] out, double exposed, double unexposed) {
    double size = minus(given[0], exposed + unexposed);
    switch (form) {
      case UNSELECTED_COUNTS -> System.arraycopy(given, 0, out, at, 4);
      case UNSELECTED_RISKS -> {
        double lostUnexposed = size / (1 + given[1]);
        arm(out, at, lostUnexposed * given[1], given[2] * given[3]);
        arm(out, at + 1, lostUnexposed, given[2]);
      }
      case UNSELECTED_ODDS -> {
        double risk = given[3];
        arm(out, at + 1, size / (1 + risk * given[1] + (1 - risk) * given[2]), risk);
        out[at] = given[1] * out[at + 1];
        out[at + 2] = given[2] * out[at + 3];
      }
      default -> {
        double lostUnexposed = unexposed / given[1] - unexposed;
        arm(out, at, minus(size, lostUnexposed), in[at] / exposed / given[2]);
        arm(out, at + 1, lostUnexposed, in[at + 1] / unexposed / given[3]);
      }
    }
  }

  private static void arm(double[] out, int cases, double size, double risk) {
    out[cases] = size * risk;
    out[cases + 2] = size * minus(1, risk);
  }

  /**
   * Divides the exposed cases by the factor; for a risk ratio, the exposed total stays. For an odds
   * ratio each of several strata is rescaled to keep its Mantel–Haenszel weight, so that the pooled
   * ratio is divided by exactly the factor too.
   */
  private void divideRatio(double[] in, int at, double[] out) {
    System.arraycopy(in, at, out, at, 4);
    out[at] = in[at] / given[0];
    double total = in[at] + in[at + 1] + in[at + 2] + in[at + 3];
    if (measure == Measure.RR) {
      out[at + 2] = minus(in[at] + in[at + 2], out[at]);
    } else if (measure == Measure.OR && weighted && total > 0) {
      double scale = (total - in[at] + out[at]) / total;
      for (int cell = at; cell < at + 4; cell++) {
        out[cell] *= scale;
      }
    }
  }
}
