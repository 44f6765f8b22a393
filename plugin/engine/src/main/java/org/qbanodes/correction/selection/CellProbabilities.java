package org.qbanodes.correction.selection;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.qbanodes.correction.Input;
import org.qbanodes.correction.Step;
import org.qbanodes.correction.arithmetic.CellArithmetic;
import org.qbanodes.table.Design;
import org.qbanodes.table.Measure;

/** Each cell is divided by its own probability of selection. */
record CellProbabilities() implements SelectionCorrection {
  @Override
  public String id() {
    return "SELECTION_PROBABILITIES";
  }

  @Override
  public String label() {
    return "Selection probability of each cell";
  }

  @Override
  public boolean fits(Design design) {
    return true;
  }

  @Override
  public List<Input> inputs(Design design, Measure measure, Set<String> keys) {
    return IntStream.range(0, 4)
        .mapToObj(cell -> SelectionCorrection.ofCell(cell, design))
        .toList();
  }

  @Override
  public String formula(Measure measure) {
    return DIVIDED;
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public boolean holdsTotal() {
    return false;
  }

  @Override
  public CellArithmetic arithmetic(Step step, Design design, boolean weighted) {
    return new SelectionArithmetic() {
      @Override
      public int apply(double[] in, int at, int partner, double[] out) {
        for (int cell = 0; cell < 4; cell++) {
          out[at + cell] = in[at + cell] / given[cell];
        }
        return OK;
      }

      @Override
      public boolean leavesTime() {
        return false;
      }

      @Override
      public boolean changesNothing() {
        // The odds ratio, which is all that a case-control study has, moves by this product alone.
        return design == Design.CASE_CONTROL
            ? minus(given[0] * given[3], given[1] * given[2]) == 0
            : allEqual();
      }
    };
  }
}
