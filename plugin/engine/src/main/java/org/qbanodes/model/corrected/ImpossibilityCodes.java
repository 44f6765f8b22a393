package org.qbanodes.model.corrected;

import org.qbanodes.bias.correction.Chain;
import org.qbanodes.bias.model.ChainRun;

/** Numbers the ways in which values can be impossible, as {@link ChainRun} does for a table. */
final class ImpossibilityCodes {
  /** The equations have no root, which is no one step's fault. */
  static final int NO_ROOT = ChainRun.FAULTS;

  private static final int CAUSES = ChainRun.FAULTS / Chain.MAX_STEPS;
  private static final int CELLS = 4;

  private ImpossibilityCodes() {}

  /** Steps count from 0 here. */
  static int ofCell(int step, int cell) {
    return CAUSES * step + cell;
  }

  static int ofConstraint(int step, int constraint) {
    return CAUSES * step + CELLS + constraint;
  }

  static int step(int fault) {
    return fault / CAUSES;
  }

  static boolean isCell(int fault) {
    return fault % CAUSES < CELLS;
  }

  static int cell(int fault) {
    return fault % CAUSES;
  }

  static int constraint(int fault) {
    return fault % CAUSES - CELLS;
  }
}
