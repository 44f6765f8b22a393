package org.qbanodes.simulation.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.qbanodes.bias.arithmetic.RandomAllocation;

/**
 * One stream of random draws. The generator and the normal sampler are Commons RNG's. Its gamma and
 * binomial samplers need a new object for each shape, so those two are written out here.
 */
public final class Randomness implements RandomAllocation {
  /** ln k! less Stirling's approximation, for k below 10. */
  private static final double[] STIRLING_ERROR = new double[10];

  static {
    double logFactorial = 0;
    for (int k = 0; k < STIRLING_ERROR.length; k++) {
      STIRLING_ERROR[k] =
          logFactorial - (k + 0.5) * Math.log(k + 1.0) + (k + 1) - 0.5 * Math.log(2 * Math.PI);
      logFactorial += Math.log(k + 1.0);
    }
  }

  private final UniformRandomProvider generator;
  private final ZigguratSampler.NormalizedGaussian gaussian;

  /** Streams of different seeds or numbers are unrelated. */
  public Randomness(long seed, long stream) {
    SplitMix64 mixer = new SplitMix64(new SplitMix64(seed).next() ^ new SplitMix64(~stream).next());
    generator = new XoRoShiRo128PlusPlus(mixer.next(), mixer.next());
    gaussian = ZigguratSampler.NormalizedGaussian.of(generator);
  }

  public double normal() {
    return gaussian.sample();
  }

  public void normals(double[] draws, int size) {
    for (int i = 0; i < size; i++) {
      draws[i] = gaussian.sample();
    }
  }

  public int index(int size) {
    return generator.nextInt(size);
  }

  /** The constant that {@link #gamma(double, double)} needs for a shape. */
  public static double gammaConstant(double shape) {
    return 1 / Math.sqrt(9 * (shape < 1 ? shape + 1 : shape) - 3);
  }

  public double gamma(double shape) {
    return gamma(shape, gammaConstant(shape));
  }

  /** Marsaglia and Tsang 2000, with a squeeze that tightens as the shape grows. */
  public double gamma(double shape, double constant) {
    if (shape < 1) {
      return small(shape, constant);
    }
    double d = shape - 1.0 / 3;
    while (true) {
      double x = gaussian.sample();
      double t = constant * x;
      double u = generator.nextDouble();
      double v = (1 + t) * (1 + t) * (1 + t);
      // The log of the acceptance probability is at least −1.5·d·t⁴ where t > −0.5.
      if ((t > -0.5 && u < 1 - 1.5 * d * (t * t) * (t * t))
          || (v > 0 && Math.log(u) < x * x / 2 + d * (1 - v + Math.log(v)))) {
        return d * v;
      }
    }
  }

  private double small(double shape, double constant) {
    double logScale = Math.log(1 - generator.nextDouble()) / shape;
    // Below e^−40 it is 0 to every purpose, and most draws of an empty cell are.
    return logScale > -40 ? gamma(shape + 1, constant) * Math.exp(logScale) : 0;
  }

  @Override
  public double beta(double alpha, double beta) {
    double x = gamma(alpha);
    double sum = x + gamma(beta);
    return sum > 0 ? x / sum : generator.nextDouble() * (alpha + beta) < alpha ? 1 : 0;
  }

  @Override
  public double binomial(double trials, double probability) {
    if (trials == 0 || !(probability > 0)) {
      return 0;
    } else if (probability > 0.5) {
      return trials - binomial(trials, 1 - probability);
    }
    return trials * probability < 10
        ? byInversion(trials, probability)
        : byRejection(trials, probability);
  }

  private double byInversion(double n, double p) {
    double odds = p / (1 - p);
    double mass = Math.exp(n * (p < 1e-6 ? Math.log1p(-p) : Math.log(1 - p)));
    double u = generator.nextDouble();
    int k = 0;
    while (u > mass && k < n && mass > 0) {
      u -= mass;
      mass *= odds * (n - k) / (k + 1);
      k++;
    }
    return k;
  }

  /** Transformed rejection with a squeeze (Hörmann 1993), for p ≤ 0.5 and np ≥ 10. */
  private double byRejection(double n, double p) {
    double sd = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * sd;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    double box = 0.92 - 4.2 / b;
    while (true) {
      double u = generator.nextDouble() - 0.5;
      double v = generator.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
      if (k < 0 || k > n) {
        continue;
      }
      if ((edge >= 0.07 && v <= box)
          || Math.log(v * (2.83 + 5.1 / b) * sd / (a / (edge * edge) + b))
              <= logMassRatio(n, p, k)) {
        return k;
      }
    }
  }

  /** ln(P(k) / P(mode)). */
  private static double logMassRatio(double n, double p, double k) {
    double mode = Math.floor((n + 1) * p);
    double odds = p / (1 - p);
    return (mode + 0.5) * Math.log((mode + 1) / (odds * (n - mode + 1)))
        + (n + 1) * Math.log((n - mode + 1) / (n - k + 1))
        + (k + 0.5) * Math.log(odds * (n - k + 1) / (k + 1))
        + stirlingError(mode)
        + stirlingError(n - mode)
        - stirlingError(k)
        - stirlingError(n - k);
  }

  private static double stirlingError(double k) {
    if (k < STIRLING_ERROR.length) {
      return STIRLING_ERROR[(int) k];
    }
    double inverse = 1 / (k + 1);
    double square = inverse * inverse;
    return (1.0 / 12 - (1.0 / 360 - square * (1.0 / 1260)) * square) * inverse;
  }
}
