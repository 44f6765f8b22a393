package org.qbanodes.correction.arithmetic;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of one correction, on flat arrays of cells, four to a stratum. The same code
 * serves a single result, its derivatives, a grid of scenarios and a simulation, so it allocates
 * nothing and writes negative cells as they come: the caller judges them. An instance belongs to
 * one thread.
 */
public abstract class CellArithmetic {
  /** No constraint is broken. */
  public static final int OK = -1;

  /**
   * Takes the parameters' values, in the order of the correction's inputs. NaN stands for a value
   * that is not known yet, and breaks no constraint.
   *
   * @return the position in {@link #constraints} of a constraint that they break, or {@link #OK}
   */
  public abstract int prepare(double[] values);

  /**
   * Corrects the stratum whose cells start at {@code at}, and writes {@link #parts} strata from
   * {@code at * parts}.
   *
   * @param partner where the stratum with the covariate absent starts, for a correction that
   *     corrects two strata together
   * @return as {@link #prepare}
   */
  public abstract int apply(double[] in, int at, int partner, double[] out);

  public abstract List<Constraint> constraints();

  /** Whether the prepared values leave every estimate as it is, whatever the table. */
  public abstract boolean changesNothing();

  /**
   * For a correction that needs no table: observed ÷ true for a ratio, and observed − true for a
   * difference, at the prepared values.
   */
  public double biasOfEstimate() {
    throw new UnsupportedOperationException();
  }

  /**
   * In person-time, whether it corrects the events alone. Otherwise it moves or adds whole people,
   * who take their time with them. A linear correction that fits person-time must say which, as to
   * assume either could give a wrong number.
   */
  public boolean leavesTime() {
    throw new UnsupportedOperationException(getClass() + " does not say what it does to time");
  }

  /** If it {@link #leavesTime}, whether the events may depend on it, at the prepared values. */
  public boolean readsTime() {
    return true;
  }

  /** The names of the parts into which it splits each stratum; empty if it does not split. */
  public List<String> parts() {
    return List.of();
  }

  /** The bound that a negative cell in {@code out} sets, where there is a formula for it. */
  public @Nullable Bound bound(double[] in, int at, int partner, double[] out) {
    return null;
  }

  /** Replaces the expected cells that {@link #apply} wrote by a random allocation of people. */
  public void reclassify(double[] in, int at, int partner, double[] out, RandomAllocation random) {
    throw new UnsupportedOperationException();
  }

  /** The difference, but 0 where it is only rounding: parameters at their bound are possible. */
  public static double minus(double from, double taken) {
    double difference = from - taken;
    return Math.abs(difference) < 1e-12 * taken ? 0 : difference;
  }
}
