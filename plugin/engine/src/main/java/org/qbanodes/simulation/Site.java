package org.qbanodes.simulation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.qbanodes.simulation.Response.Answer;

/** A draw that an emulator is to serve: its values, its place, and perhaps its exact result. */
final class Site {
  final double[] values;
  final double[] place;
  final double[] guesses;

  /** Sites are numbered in the order in which they are fitted. */
  int turn;

  @Nullable Answer exact;

  Site(double[] values, Response response) {
    this.values = values;
    place = new double[response.coordinates()];
    guesses = new double[response.measures()];
  }

  boolean isFitted() {
    return exact != null;
  }

  Answer answer() {
    return Objects.requireNonNull(exact);
  }

  static double squaredDistance(double[] from, double[] to) {
    double sum = 0;
    for (int i = 0; i < from.length; i++) {
      double gap = from[i] - to[i];
      sum += gap * gap;
    }
    return sum;
  }

  static double dot(double[] x, double[] y, int length) {
    double even = 0;
    double odd = length % 2 == 0 ? 0 : x[length - 1] * y[length - 1];
    for (int i = 0; i + 1 < length; i += 2) {
      even += x[i] * y[i];
      odd += x[i + 1] * y[i + 1];
    }
    return even + odd;
  }
}
