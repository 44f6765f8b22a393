package org.qbanodes.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.qbanodes.table.Design;

/** Says why an estimate or its interval is missing, and which strata it leaves out. */
public final class Reasons {
  private Reasons() {}

  /** The estimate, with a note if it needs one. */
  public static Estimate explain(
      Estimate estimate, Estimator estimator, Design design, double[] cells) {
    Estimate noted = estimate;
    if (!estimate.hasInterval()) {
      String lack = Double.isNaN(estimate.value()) ? "No estimate: " : "No interval: ";
      noted = noted.noting(lack + cause(design, cells) + ".");
    }
    int leftOut = 0;
    for (int stratum = 0; cells.length > 4 && stratum < cells.length / 4; stratum++) {
      leftOut += estimator.leavesOut(cells, stratum) ? 1 : 0;
    }
    return leftOut == 0
        ? noted
        : noted.noting(
            leftOut + " of " + cells.length / 4 + " strata left out for an empty row or column.");
  }

  private static String cause(Design design, double[] cells) {
    double[] total = Terms.collapse(cells);
    boolean rates = design == Design.PERSON_TIME;
    if (total[0] + total[2] == 0) {
      return "nobody is exposed";
    } else if (total[1] + total[3] == 0) {
      return "nobody is unexposed";
    } else if (total[0] + total[1] == 0) {
      return "there are no cases";
    } else if (!rates && total[2] + total[3] == 0) {
      return "there are no non-cases";
    }
    List<String> zero = new ArrayList<>();
    for (int cell = 0; cell < 4; cell++) {
      if (total[cell] <= 0) {
        String arm = cell % 2 == 0 ? "exposed " : "unexposed ";
        String what =
            cell < 2
                ? "number of " + arm + "cases"
                : rates ? arm + "time" : "number of " + arm + "non-cases";
        zero.add("the " + what + (total[cell] == 0 ? " is 0" : " is negative"));
      }
    }
    if (!zero.isEmpty()) {
      return String.join(" and ", zero);
    }
    return "some strata have "
        + (Arrays.stream(cells).anyMatch(cell -> cell < 0) ? "negative" : "zero")
        + " cells";
  }
}
