package org.qbanodes.model.equation;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.qbanodes.model.algebra.Products;

/** Sums the products of the rows' influences, over independent people or over clusters of them. */
final class Sandwich {
  private final double[] perPerson;
  private final int @Nullable [] clusters;
  private final int count;

  /**
   * @param order where each row stands among the people
   */
  Sandwich(ModelData people, int[] order) {
    double[] counts = people.counts();
    perPerson = new double[order.length];
    Arrays.setAll(perPerson, i -> counts == null ? 1 : 1 / counts[order[i]]);
    int[] codes = people.clusters();
    clusters = codes == null ? null : Arrays.stream(order).map(row -> codes[row]).toArray();
    count = codes == null ? 0 : Arrays.stream(codes).max().orElse(-1) + 1;
  }

  /** One over each row's count: n like people add n·u to a score, and n·u² to its variance. */
  double[] perPerson() {
    return perPerson;
  }

  boolean hasClusters() {
    return clusters != null;
  }

  /** The covariances of some estimates, from each row's influence on each. */
  double[][] of(double[]... influences) {
    if (clusters == null) {
      return Products.cross(influences, perPerson, () -> {});
    }
    double[][] sums = new double[influences.length][count];
    for (int estimate = 0; estimate < sums.length; estimate++) {
      for (int i = 0; i < clusters.length; i++) {
        sums[estimate][clusters[i]] += influences[estimate][i];
      }
    }
    return Products.cross(sums, Products.ones(count), () -> {});
  }
}
