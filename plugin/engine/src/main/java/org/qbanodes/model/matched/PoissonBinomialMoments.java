package org.qbanodes.model.matched;

import java.util.Arrays;

/**
 * The distribution of the number of successes among independent trials, with the first two moments
 * of T = Σ (success − chance)·x for each number. All entries are probabilities or bounded multiples
 * of them, so nothing overflows, and numbers too unlikely to matter are dropped: the work for n
 * trials grows as n^1.5, not n².
 */
final class PoissonBinomialMoments {
  private static final double NEGLIGIBLE = 1e-30;

  private final int terms;
  private final int width;
  private final double[] shift;
  private double[] moments;
  private int most;
  private int low;
  private int high;

  PoissonBinomialMoments(int terms) {
    this.terms = terms;
    width = 1 + terms + terms * (terms + 1) / 2;
    shift = new double[terms];
    moments = new double[0];
  }

  /** Starts again with no trials; numbers of successes above {@code most} are not followed. */
  void reset(int most) {
    this.most = most;
    // One block more on each side, so that the neighbours of the band can be read as zeros.
    int needed = Math.multiplyExact(most + 3, width);
    if (moments.length < needed) {
      moments = new double[needed];
    }
    Arrays.fill(moments, 0, needed, 0);
    low = 0;
    high = 0;
    moments[at(0)] = 1;
  }

  /** Adds a trial. Both chances are given, since either may be too close to 1 to subtract. */
  void add(double success, double failure, double[] x) {
    high = Math.min(high + 1, most);
    double both = success * failure;
    for (int count = high; count >= low; count--) {
      int same = at(count);
      int fewer = same - width;
      double failed = moments[same];
      double succeeded = moments[fewer];
      // T moves by −success·x on a failure, and by +failure·x on a success.
      double drift = both * (succeeded - failed);
      double halfSpread = both * (success * failed + failure * succeeded) / 2;
      moments[same] = failure * failed + success * succeeded;
      int pair = 1 + terms;
      for (int a = 0; a < terms; a++) {
        double ifFailed = moments[same + 1 + a];
        double ifSucceeded = moments[fewer + 1 + a];
        shift[a] = both * (ifSucceeded - ifFailed) + halfSpread * x[a];
        moments[same + 1 + a] = failure * ifFailed + success * ifSucceeded + drift * x[a];
        for (int b = 0; b <= a; b++, pair++) {
          moments[same + pair] =
              failure * moments[same + pair]
                  + success * moments[fewer + pair]
                  + (shift[a] * x[b] + shift[b] * x[a]);
        }
      }
    }
    while (high > low && moments[at(high)] < NEGLIGIBLE) {
      clear(high--);
    }
    while (low < high && moments[at(low)] < NEGLIGIBLE) {
      clear(low++);
    }
  }

  /**
   * Conditions on this and the other series having equally many successes.
   *
   * @param mean receives the conditional mean of the sum of their two T
   * @param variance has the conditional variance of that sum added to its lower triangle
   * @return the probability of the condition
   */
  double given(PoissonBinomialMoments other, double[] mean, double[][] variance) {
    double[] joint = new double[width];
    double[] theirs = other.moments;
    for (int count = Math.max(low, other.low); count <= Math.min(high, other.high); count++) {
      int at = at(count);
      joint[0] += moments[at] * theirs[at];
      for (int i = 1; i < width; i++) {
        joint[i] += moments[at + i] * theirs[at] + moments[at] * theirs[at + i];
      }
      int pair = 1 + terms;
      for (int a = at + 1; a <= at + terms; a++) {
        for (int b = at + 1; b <= a; b++) {
          joint[pair++] += moments[a] * theirs[b] + moments[b] * theirs[a];
        }
      }
    }
    int pair = 1 + terms;
    for (int a = 0; a < terms; a++) {
      mean[a] = joint[1 + a] / joint[0];
      for (int b = 0; b <= a; b++) {
        variance[a][b] += joint[pair++] / joint[0] - mean[a] * mean[b];
      }
    }
    return joint[0];
  }

  private int at(int count) {
    return (count + 1) * width;
  }

  private void clear(int count) {
    Arrays.fill(moments, at(count), at(count + 1), 0);
  }
}
