package org.qbanodes.model.solver;

/** See {@link org.qbanodes.model.algebra.Products}. */
public final class Products {
  private Products() {}

  public static double[] times(double[][] rows, double[] vector) {
    return org.qbanodes.model.algebra.Products.times(rows, vector);
  }

  public static double[][] cross(double[][] columns, double[] weights, Runnable heartbeat) {
    return org.qbanodes.model.algebra.Products.cross(columns, weights, heartbeat);
  }

  public static double dot(double[] left, double[] right) {
    return org.qbanodes.model.algebra.Products.dot(left, right);
  }
}
