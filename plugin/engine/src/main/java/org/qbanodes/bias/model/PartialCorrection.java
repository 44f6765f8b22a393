package org.qbanodes.bias.model;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;
import org.qbanodes.bias.arithmetic.RandomAllocation;

/** A correction of single strata that leaves some of them as they are. */
final class PartialCorrection extends CellArithmetic {
  private final CellArithmetic correction;
  private final IntPredicate passes;

  /** The predicate takes the position of a stratum's first cell. */
  PartialCorrection(CellArithmetic correction, IntPredicate passes) {
    this.correction = correction;
    this.passes = passes;
  }

  @Override
  public boolean readsTable() {
    return correction.readsTable();
  }

  @Override
  public boolean readsEachStratum() {
    return correction.readsEachStratum();
  }

  @Override
  public void readTable(double[] cells, int at) {
    correction.readTable(cells, at);
  }

  @Override
  public int prepare(double[] values) {
    return correction.prepare(values);
  }

  @Override
  public int apply(double[] in, int at, int partner, double[] out) {
    if (passes.test(at)) {
      System.arraycopy(in, at, out, at, 4);
      return OK;
    }
    return correction.apply(in, at, partner, out);
  }

  @Override
  public List<Constraint> constraints() {
    return correction.constraints();
  }

  @Override
  public boolean changesNothing() {
    return correction.changesNothing();
  }

  @Override
  public @Nullable Bound bound(double[] in, int at, int partner, double[] out) {
    return passes.test(at) ? null : correction.bound(in, at, partner, out);
  }

  @Override
  public void reclassify(double[] in, int at, int partner, double[] out, RandomAllocation random) {
    if (!passes.test(at)) {
      correction.reclassify(in, at, partner, out, random);
    }
  }
}
