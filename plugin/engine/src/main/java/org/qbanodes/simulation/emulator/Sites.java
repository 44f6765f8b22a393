package org.qbanodes.simulation.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The geometry of a set of sites. Lists of sites are in the order of the draws, and so random. */
final class Sites {
  /** On standardised coordinates; small enough for a plane that all but separates two kinds. */
  private static final double RIDGE = 1e-3;

  private static final int NEWTON_STEPS = 12;

  private Sites() {}

  /** Those that have been fitted, in that order. */
  static List<Site> fitted(List<Site> sites) {
    return sites.stream()
        .filter(Site::isFitted)
        .sorted(Comparator.comparingInt(site -> site.turn))
        .toList();
  }

  static List<Site> unfitted(List<Site> sites) {
    return sites.stream().filter(site -> !site.isFitted()).toList();
  }

  static List<Site> first(List<Site> sites, int count) {
    return sites.subList(0, Math.min(count, sites.size()));
  }

  /** From the least score to the greatest. */
  static List<Site> sorted(List<Site> sites, ToDoubleFunction<Site> score) {
    double[] scores = sites.stream().mapToDouble(score).toArray();
    return IntStream.range(0, scores.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> scores[i]))
        .map(sites::get)
        .toList();
  }

  /** So many that lie furthest from the mean, and those at the ends of each coordinate. */
  static Set<Site> outermost(List<Site> sites, int count) {
    double[] centre = mean(sites);
    double[] distances =
        sites.stream().mapToDouble(site -> Site.squaredDistance(site.place, centre)).toArray();
    double[] ordered = distances.clone();
    Arrays.sort(ordered);
    double least = ordered[Math.max(0, ordered.length - count)];
    Set<Site> outer = new LinkedHashSet<>();
    Site[] ends = new Site[2 * centre.length];
    Arrays.fill(ends, sites.get(0));
    for (int i = 0; i < distances.length; i++) {
      Site site = sites.get(i);
      if (distances[i] >= least && outer.size() < count) {
        outer.add(site);
      }
      for (int c = 0; c < centre.length; c++) {
        ends[2 * c] = site.place[c] < ends[2 * c].place[c] ? site : ends[2 * c];
        ends[2 * c + 1] = site.place[c] > ends[2 * c + 1].place[c] ? site : ends[2 * c + 1];
      }
    }
    outer.addAll(List.of(ends));
    return outer;
  }

  /** The least of each coordinate for a sign of −1, and the greatest for 1. */
  static double[] ends(List<Site> sites, int sign) {
    return IntStream.range(0, sites.get(0).place.length)
        .mapToDouble(c -> sign * sites.stream().mapToDouble(s -> sign * s.place[c]).max().orElse(0))
        .toArray();
  }

  /** Each in turn the candidate that is furthest from the known sites and from those before it. */
  static List<Site> remotest(List<Site> candidates, List<Site> known, int count) {
    double[] nearest = new double[candidates.size()];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    known.forEach(site -> approach(nearest, candidates, site));
    List<Site> chosen = new ArrayList<>();
    while (chosen.size() < Math.min(count, nearest.length)) {
      int best = 0;
      for (int i = 1; i < nearest.length; i++) {
        best = nearest[i] > nearest[best] ? i : best;
      }
      chosen.add(candidates.get(best));
      approach(nearest, candidates, candidates.get(best));
      nearest[best] = -1;
    }
    return chosen;
  }

  private static void approach(double[] nearest, List<Site> candidates, Site site) {
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = Math.min(nearest[i], Site.squaredDistance(candidates.get(i).place, site.place));
    }
  }

  private static double[] mean(List<Site> sites) {
    double[] mean = new double[sites.get(0).place.length];
    for (Site site : sites) {
      for (int c = 0; c < mean.length; c++) {
        mean[c] += site.place[c] / sites.size();
      }
    }
    return mean;
  }

  /** The direction in which sites are more often of a kind, by ridge logistic regression. */
  static double[] towards(List<Site> sites, Predicate<Site> kind) {
    double[] centre = mean(sites);
    int size = centre.length + 1;
    double[] spreads = new double[centre.length];
    for (Site site : sites) {
      Arrays.setAll(spreads, c -> spreads[c] + Math.pow(site.place[c] - centre[c], 2));
    }
    // A coordinate that moves only by rounding must not count.
    Arrays.setAll(spreads, c -> Math.sqrt(spreads[c] / sites.size()) + 1e-9);
    double[] slopes = new double[size];
    double[] x = new double[size];
    for (int step = 0; step < NEWTON_STEPS; step++) {
      double[][] information = new double[size][size];
      double[] score = new double[size];
      for (Site site : sites) {
        Arrays.setAll(x, c -> c == centre.length ? 1 : (site.place[c] - centre[c]) / spreads[c]);
        double chance = 1 / (1 + Math.exp(-Site.dot(slopes, x, size)));
        for (int i = 0; i < size; i++) {
          score[i] += ((kind.test(site) ? 1 : 0) - chance) * x[i];
          for (int j = 0; j < size; j++) {
            information[i][j] += (chance * (1 - chance) + RIDGE) * x[i] * x[j];
          }
        }
      }
      for (int i = 0; i < size; i++) {
        information[i][i] += RIDGE;
        score[i] -= RIDGE * slopes[i];
      }
      double[] change =
          new LUDecomposition(new Array2DRowRealMatrix(information, false), 0)
              .getSolver()
              .solve(new ArrayRealVector(score, false))
              .toArray();
      Arrays.setAll(slopes, i -> slopes[i] + change[i]);
    }
    return IntStream.range(0, centre.length).mapToDouble(c -> slopes[c] / spreads[c]).toArray();
  }
}
