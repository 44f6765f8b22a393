package org.qbanodes.bias.misclassification;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.qbanodes.bias.arithmetic.Bound;
import org.qbanodes.bias.arithmetic.CellArithmetic;
import org.qbanodes.bias.arithmetic.Constraint;
import org.qbanodes.bias.arithmetic.RandomAllocation;
import org.qbanodes.common.number.Numbers;

/**
 * Misclassification within pairs of cells. With x classified positive and y negative, every such
 * correction is a linear map: true positives = keepX·x − takeY·y, true negatives = keepY·y −
 * takeX·x. The values are two parameters, each for the first and then the second group.
 */
abstract class PairArithmetic extends CellArithmetic {
  private final boolean acrossStrata;
  private final boolean outcome;
  private final PairMap first = new PairMap();
  private final PairMap second = new PairMap();
  private double controlSampling = 1;

  /** One group's map, and the values of the two parameters that it came from. */
  static final class PairMap {
    double leading;
    double trailing;
    double keepX;
    double takeY;
    double keepY;
    double takeX;

    /** Of the true cases in person-time, the share that is not recorded. */
    double missed;

    private void apply(double[] in, int positive, int negative, double[] out) {
      double x = in[positive];
      double y = in[negative];
      out[positive] = minus(keepX * x, takeY * y);
      out[negative] = minus(keepY * y, takeX * x);
    }

    private boolean movesNobody() {
      return keepX == 1 && takeY == 0 && takeX == 0;
    }
  }

  PairArithmetic(Misclassification what) {
    acrossStrata = what == Misclassification.CONFOUNDER;
    outcome = what == Misclassification.OUTCOME;
  }

  /** Works out the map from its two values; false if they break the group's constraint. */
  abstract boolean derive(PairMap map);

  /** The bound that a pair sets, given which of its corrected cells is negative. */
  @Nullable Bound bound(int group, double x, double y, double positives, double negatives) {
    return null;
  }

  /** Draws the true positives among x classified positive and y negative. */
  double drawPositives(
      PairMap map,
      double x,
      double y,
      double positives,
      double negatives,
      RandomAllocation random) {
    throw new UnsupportedOperationException();
  }

  @Override
  public List<Constraint> constraints() {
    return List.of();
  }

  @Override
  public final int prepare(double[] values) {
    controlSampling = values.length > 4 ? values[4] : 1;
    boolean firstHolds = set(first, values[0], values[2]);
    boolean secondHolds = set(second, values[1], values[3]);
    return !firstHolds ? 0 : !secondHolds ? 1 : OK;
  }

  private boolean set(PairMap map, double leading, double trailing) {
    map.leading = leading;
    map.trailing = trailing;
    if (!derive(map)) {
      return false;
    }
    if (controlSampling != 1) {
      map.takeY /= controlSampling;
      map.keepY /= controlSampling;
    }
    return true;
  }

  @Override
  public final boolean changesNothing() {
    return first.movesNobody() && second.movesNobody();
  }

  @Override
  public final boolean leavesTime() {
    return outcome;
  }

  @Override
  public final boolean readsTime() {
    return first.takeY != 0 || second.takeY != 0;
  }

  @Override
  public final double missedShare(int arm) {
    return (arm == 0 ? first : second).missed;
  }

  @Override
  public final double falsePositiveRate(int arm) {
    PairMap map = arm == 0 ? first : second;
    return map.takeY * (1 - map.missed);
  }

  @Override
  public final int apply(double[] in, int at, int partner, double[] out) {
    for (int pair = 0; pair < pairs(); pair++) {
      (group(pair) == 0 ? first : second)
          .apply(in, positive(at, pair), negative(at, partner, pair), out);
    }
    return OK;
  }

  private int pairs() {
    return acrossStrata ? 4 : 2;
  }

  private int group(int pair) {
    return acrossStrata ? pair / 2 : pair;
  }

  private int positive(int at, int pair) {
    return at + (acrossStrata || outcome ? pair : 2 * pair);
  }

  private int negative(int at, int partner, int pair) {
    return acrossStrata ? partner + pair : positive(at, pair) + (outcome ? 2 : 1);
  }

  @Override
  public final @Nullable Bound bound(double[] in, int at, int partner, double[] out) {
    Bound tightest = null;
    for (int pair = 0; pair < pairs(); pair++) {
      int positive = positive(at, pair);
      int negative = negative(at, partner, pair);
      Bound bound =
          bound(
              group(pair),
              in[positive],
              in[negative] / controlSampling,
              out[positive],
              out[negative]);
      if (bound != null && (tightest == null || isTighter(bound, tightest))) {
        tightest = bound;
      }
    }
    return tightest;
  }

  /** Among the two groups' bounds on the same kind of value, the one that asks for more. */
  private static boolean isTighter(Bound bound, Bound other) {
    return bound.slot() / 2 == other.slot() / 2 && bound.isTighterThan(other);
  }

  static String fraction(double part, double total) {
    return Numbers.rounded(part, 6) + "/" + Numbers.rounded(total, 6);
  }

  @Override
  public final void reclassify(
      double[] in, int at, int partner, double[] out, RandomAllocation random) {
    for (int pair = 0; pair < pairs(); pair++) {
      int positive = positive(at, pair);
      int negative = negative(at, partner, pair);
      double total = in[positive] + in[negative];
      if (total != 0) {
        out[positive] =
            drawPositives(
                group(pair) == 0 ? first : second,
                in[positive],
                in[negative],
                out[positive],
                out[negative],
                random);
        out[negative] = total - out[positive];
      }
    }
  }
}
